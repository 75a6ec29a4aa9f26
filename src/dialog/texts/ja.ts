import type { Translation } from './index.js';

export default {
  'ml.back': '戻る',
  'ml.next': '次へ',
  'ml.finish': '完了',
  'ml.ok': 'OK',
  'ml.cancel': 'キャンセル',
  'ml.close': '閉じる',
  'ml.progress': 'ステップ',
  'ml.step': 'ステップ {number}',
  'ml.busy': '処理中…',
} satisfies Translation;
