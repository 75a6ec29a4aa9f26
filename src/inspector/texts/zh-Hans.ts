import type { Translation } from './index.js';

export default {
  'ml.inspector.label': '属性',
  'ml.inspector.filter': '筛选属性',
  'ml.inspector.nothing': '没有可显示的属性',
  'ml.inspector.noMatch': '没有匹配的属性',
  'ml.inspector.ambiguous': '多个值',
  'ml.inspector.primary': '选择',
  'ml.inspector.secondary': '更多',
  'ml.inspector.refused': '此值已被拒绝。',
  'ml.inspector.readOnly': '此属性为只读。',
  'ml.inspector.needsNumber': '请输入数字。',
  'ml.inspector.needsDate': '请输入日期。',
  'ml.inspector.needsJson': '请输入有效的 JSON。',
} satisfies Translation;
