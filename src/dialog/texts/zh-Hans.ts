import type { Translation } from './index.js';

export default {
  'ml.back': '上一步',
  'ml.next': '下一步',
  'ml.finish': '完成',
  'ml.ok': '确定',
  'ml.cancel': '取消',
  'ml.close': '关闭',
  'ml.progress': '步骤',
  'ml.step': '第 {number} 步',
  'ml.busy': '正在处理…',
} satisfies Translation;
