import type { Translation } from './index.js';

export default {
  'ml.heading.network': '接続の問題',
  'ml.heading.io': 'エラーが発生しました',
  'ml.heading.file': 'ファイルの問題',
  'ml.heading.item': '操作を完了できませんでした',
  'ml.heading.medium': 'メディアが違います',
  'ml.heading.sync': '同期できません',
  'ml.heading.java': 'サポートされていない Java バージョン',
  'ml.heading.login': 'ログイン',
  'ml.heading.password': 'パスワードが必要です',
  'ml.heading.certificate': 'この接続は安全でない可能性があります',
  'ml.heading.macros': 'セキュリティの警告',
  'ml.heading.cookies': 'Cookie を許可しますか？',

  'ml.choice.retry': '再試行',
  'ml.choice.yes': 'はい',
  'ml.choice.no': 'いいえ',
  'ml.choice.signIn': 'ログイン',
  'ml.choice.connect': 'このまま接続',
  'ml.choice.dontConnect': '接続しない',
  'ml.choice.enableMacros': 'マクロを有効にする',
  'ml.choice.disableMacros': 'マクロを無効にする',
  'ml.choice.allow': '許可',
  'ml.choice.block': 'ブロック',
  'ml.choice.goOn': 'このまま続行しますか？',

  'ml.detail.server': 'サーバー',
  'ml.detail.address': 'アドレス',
  'ml.detail.name': '名前',
  'ml.detail.folder': 'フォルダー',
  'ml.detail.volume': 'ドライブ',
  'ml.detail.otherVolume': 'もう一方のドライブ',
  'ml.detail.realm': '領域',
  'ml.detail.diagnostic': '詳細',
  'ml.detail.code': 'エラーコード',
  'ml.detail.medium': '必要なメディア',
  'ml.detail.version': '検出されたバージョン',
  'ml.detail.lowestVersion': '最小バージョン',
  'ml.detail.highestVersion': '最大バージョン',
  'ml.detail.subject': '発行先',
  'ml.detail.issuer': '発行者',
  'ml.detail.validFrom': '有効期間の開始',
  'ml.detail.validUntil': '有効期間の終了',
  'ml.detail.fingerprint': 'フィンガープリント',
  'ml.detail.document': 'ドキュメント',
  'ml.detail.signer': '署名者',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'ユーザー名',
  'ml.login.password': 'パスワード',
  'ml.login.account': 'アカウント',
  'ml.login.newPassword': '新しいパスワード',
  'ml.login.confirmation': 'パスワードの確認',
  'ml.login.required': 'この項目を入力してください。',
  'ml.login.mismatch': 'パスワードが一致しません。',
  'ml.login.wrongLogin': 'ユーザー名またはパスワードが正しくありません。もう一度入力してください。',
  'ml.login.wrongPassword': 'パスワードが正しくありません。もう一度入力してください。',

  'ml.certificate.untrusted': 'この証明書は信頼された機関から発行されていません。',
  'ml.certificate.expired': 'この証明書は期限切れか、まだ有効になっていません。',
  'ml.certificate.revoked': 'この証明書は失効しています。',
  'ml.certificate.invalid': 'この証明書は無効です。',

  'ml.macros.unsigned': 'マクロに署名がないため、作成者は不明です。',
  'ml.macros.badSignature': '無効な署名があります。マクロが改ざんされている可能性があります。',

  'ml.request.InteractiveNetworkException':
    'ネットワークエラーが発生しました。接続を確認して、もう一度お試しください。',
  'ml.request.InteractiveNetworkConnectException':
    'サーバーに接続できませんでした。接続を確認するか、後でもう一度お試しください。',
  'ml.request.InteractiveNetworkGeneralException':
    'サーバーがリクエストを処理できませんでした。しばらく待ってから、もう一度お試しください。',
  'ml.request.InteractiveNetworkOffLineException':
    'オフラインです。インターネットに接続して、もう一度お試しください。',
  'ml.request.InteractiveNetworkReadException':
    'データを受信できませんでした。接続を確認して、もう一度お試しください。',
  'ml.request.InteractiveNetworkResolveNameException':
    'サーバーが見つかりませんでした。アドレスに誤りがないか確認してください。',
  'ml.request.InteractiveNetworkWriteException':
    'データを送信できませんでした。接続を確認して、もう一度お試しください。',
  'ml.request.InteractiveIOException':
    'データを読み書きできませんでした。ストレージを確認して、もう一度お試しください。',
  'ml.request.InteractiveFileIOException':
    'ファイルの読み込みまたは保存ができませんでした。ファイルが存在し、アクセス権があることを確認してください。',
  'ml.request.InteractiveAugmentedIOException':
    '項目を使用できませんでした。まだ利用できるか確認して、もう一度お試しください。',
  'ml.request.InteractiveCHAOSException':
    'コンテンツを処理できませんでした。繰り返し発生する場合は、管理者にエラーコードを伝えてください。',
  'ml.request.InteractiveWrongMediumException':
    '別のメディアが挿入されています。正しいメディアを挿入してください。',
  'ml.request.BadPartnershipException':
    '相手のデバイスとのペアリングが無効です。同期を設定し直してください。',
  'ml.request.WrongJavaVersionException':
    'インストールされている Java のバージョンはサポートされていません。対応するバージョンをインストールしてください。',
  'ml.request.AuthenticationRequest': 'サーバーがログインを求めています。',
  'ml.request.PasswordRequest': '続行するにはパスワードを入力してください。',
  'ml.request.PasswordRequest.create':
    'パスワードを決めて 2 回入力してください。パスワードは安全な場所に保管してください。',
  'ml.request.CertificateValidationRequest':
    'サーバーの身元を確認できませんでした。第三者がデータを盗もうとしている可能性があります。この証明書を信頼できる場合にのみ接続してください。',
  'ml.request.DocumentMacroConfirmationRequest':
    'このドキュメントにはマクロが含まれており、デバイスに害を及ぼす可能性があります。提供元を信頼できる場合にのみ有効にしてください。',
  'ml.request.HandleCookiesRequest':
    'このサイトがデバイスに Cookie を保存しようとしています。許可すると、サイトは今後あなたを識別できます。',
  'ml.request.HandleCookiesRequest.send':
    'このサイトがデバイスに保存された Cookie を読み取ろうとしています。許可すると、サイトはあなたを識別できます。',

  'ml.io.ABORT': '操作が途中で中止されました。必要であれば、もう一度実行してください。',
  'ml.io.ACCESS_DENIED':
    'この項目にアクセスする権限がありません。所有者にアクセス権を依頼してください。',
  'ml.io.ALREADY_EXISTING': '同じ名前の項目がすでに存在します。別の名前を指定してください。',
  'ml.io.BAD_CRC':
    'チェックサムが一致せず、データが破損しています。新しいコピーを入手してください。',
  'ml.io.CANT_CREATE':
    '項目を作成できませんでした。権限を確認するか、別のフォルダーを選択してください。',
  'ml.io.CANT_READ':
    'データを読み取れませんでした。ファイルが利用可能で、破損していないことを確認してください。',
  'ml.io.CANT_SEEK': 'ファイル内の必要な位置に移動できませんでした。ファイルを開き直してください。',
  'ml.io.CANT_TELL': 'ファイル内の現在位置を取得できませんでした。ファイルを開き直してください。',
  'ml.io.CANT_WRITE': 'データを書き込めませんでした。別の場所に保存してみてください。',
  'ml.io.CURRENT_DIRECTORY':
    'パスに現在のフォルダーが含まれています。先に別のフォルダーに移動してください。',
  'ml.io.DEVICE_NOT_READY': 'デバイスの準備ができていません。接続と電源を確認してください。',
  'ml.io.DEVICE_NOT_READY.folder':
    'このフォルダーがあるデバイスの準備ができていません。接続を確認してください。',
  'ml.io.DEVICE_NOT_READY.volume':
    'ドライブの準備ができていません。接続されていて、メディアが入っていることを確認してください。',
  'ml.io.DIFFERENT_DEVICES':
    'この操作は異なるドライブ間では実行できません。項目をコピーするか、同じドライブ内で操作してください。',
  'ml.io.GENERAL': '操作に失敗しました。もう一度試し、解決しない場合は問題を報告してください。',
  'ml.io.INVALID_ACCESS':
    'この方法では項目にアクセスできません。いったん閉じてから開き直してください。',
  'ml.io.INVALID_CHARACTER': '名前に使用できない文字が含まれています。その文字を削除してください。',
  'ml.io.INVALID_DEVICE': 'デバイスが無効です。別のデバイスを選択してください。',
  'ml.io.INVALID_LENGTH': 'データが長すぎるか短すぎます。サイズを確認してください。',
  'ml.io.INVALID_PARAMETER': '無効な値があります。入力内容を確認してください。',
  'ml.io.IS_WILDCARD':
    '名前に * や ? などのワイルドカードは使用できません。正確な名前を入力してください。',
  'ml.io.LOCKING_VIOLATION':
    '項目は別のユーザーまたはプログラムによってロックされています。閉じられてから、もう一度お試しください。',
  'ml.io.MISPLACED_CHARACTER':
    '名前の中に、その位置では使用できない文字があります。別の名前を指定してください。',
  'ml.io.NAME_TOO_LONG': '名前が長すぎます。短い名前を指定してください。',
  'ml.io.NOT_EXISTING':
    '項目が存在しません。移動、名前の変更、削除が行われていないか確認してください。',
  'ml.io.NOT_EXISTING.folder':
    'フォルダーが存在しません。移動、名前の変更、削除が行われていないか確認してください。',
  'ml.io.NOT_EXISTING.volume': 'ドライブが存在しません。名前と接続を確認してください。',
  'ml.io.NOT_EXISTING_PATH': 'パスが存在しません。パス内のフォルダー名を確認してください。',
  'ml.io.NOT_SUPPORTED':
    'この操作はここではサポートされていません。別の場所または形式をお試しください。',
  'ml.io.NO_DIRECTORY': 'これはフォルダーではありません。フォルダーを選択してください。',
  'ml.io.NO_FILE': 'これはファイルではありません。ファイルを選択してください。',
  'ml.io.OUT_OF_DISK_SPACE': '空き容量が不足しています。容量を空けて、もう一度お試しください。',
  'ml.io.OUT_OF_FILE_HANDLES':
    '開いているファイルが多すぎます。いくつか閉じて、もう一度お試しください。',
  'ml.io.OUT_OF_MEMORY':
    'メモリが不足しています。他のタブやプログラムを閉じて、もう一度お試しください。',
  'ml.io.PENDING': '別の操作を実行中です。完了するまでお待ちください。',
  'ml.io.RECURSIVE':
    'フォルダーをそれ自体の中にコピーまたは移動することはできません。別の場所を選択してください。',
  'ml.io.UNKNOWN': '不明な読み書きエラーが発生しました。後でもう一度お試しください。',
  'ml.io.WRITE_PROTECTED': '項目は書き込み禁止です。保護を解除するか、コピーを保存してください。',
  'ml.io.WRONG_FORMAT':
    'データの形式が正しくありません。正しいファイルを選択したか確認してください。',
  'ml.io.WRONG_VERSION':
    'このバージョンのファイルはサポートされていません。作成元のプログラムで開いてください。',
  'ml.io.removable':
    '保存場所はリムーバブルメディアです。メディアが挿入されていることを確認してください。',
} satisfies Translation;
