<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">معالج للتسجيل</text>
  <text id="lead">ثلاث خطوات بلغة HTML بسيطة وكائن معالج واحد. غيّر اللغة <b>في المنتصف</b>، فتبقى مدخلاتك وموضع التركيز ورسائل الخطأ كما هي.</text>
  <text id="try">جرّبه</text>
  <text id="tipTaken">أدخل <code>taken@example.org</code> لترى المعالج يرفض.</text>
  <text id="tipRoute">ألغِ تحديد «لشركة» فتختفي خطوة الفوترة.</text>
  <text id="tipKeys">مفتاح الإدخال للمتابعة، ومفتاح Escape للإلغاء.</text>
  <text id="open">افتح المعالج</text>
  <text id="result">النتيجة</text>
  <text id="noResult">سيظهر هنا ما تُرجعه <code>execute()</code>.</text>
  <text id="signup">أنشئ حسابك</text>
  <text id="account">الحساب</text>
  <text id="name">الاسم</text>
  <text id="email">البريد الإلكتروني</text>
  <text id="emailTaken">يوجد حساب بهذا العنوان بالفعل.</text>
  <text id="forCompany">لشركة</text>
  <text id="billing">الفوترة</text>
  <text id="seats">عدد المقاعد</text>
  <text id="start">تاريخ البدء</text>
  <text id="getQuote">احسب السعر</text>
  <text id="quote">سعر {seats, plural, zero {# مقعد} one {مقعد واحد} two {مقعدين} few {# مقاعد} many {# مقعدًا} other {# مقعد}} هو <b>{price, number, ::currency/EUR}</b> شهريًا.</text>
  <text id="confirm">التأكيد</text>
  <text id="summary">أهلًا بك يا {name}. سنراسلك على <b>{email}</b>.</text>
  <text id="accept">أوافق على <link>شروط الترخيص</link></text>
</texts>
