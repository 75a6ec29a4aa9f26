import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'プロパティ',
  'ml.inspector.filter': 'プロパティを絞り込む',
  'ml.inspector.nothing': '表示するプロパティはありません',
  'ml.inspector.noMatch': '一致するプロパティはありません',
  'ml.inspector.ambiguous': '複数の値',
  'ml.inspector.primary': '選択',
  'ml.inspector.secondary': 'その他',
  'ml.inspector.refused': 'この値は拒否されました。',
  'ml.inspector.readOnly': 'このプロパティは読み取り専用です。',
  'ml.inspector.needsNumber': '数値を入力してください。',
  'ml.inspector.needsDate': '日付を入力してください。',
  'ml.inspector.needsJson': '有効な JSON を入力してください。',
} satisfies Translation;
