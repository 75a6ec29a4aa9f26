<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">الأخطاء وإعادة المحاولة وتسجيل الدخول</text>
  <text id="lead">ترفع شيفرتك طلبًا وتنتظر اختيار المستخدم. أما مربع الحوار ونصوصه وترجماته فتأتي مع الحزمة.</text>
  <text id="language">لغة مربعات الحوار</text>
  <text id="download.heading">تنزيل يفشل</text>
  <text id="download.about">يفشل الخادم المحلي مرتين ويسلّم الملف في المحاولة الثالثة.</text>
  <text id="download.start">تنزيل التقرير</text>
  <text id="login.heading">خمس استجابات 401 وتسجيل دخول واحد</text>
  <text id="login.about">تتشارك خمسة طلبات مربع حوار واحدًا. سجّل الدخول باسم <code>demo</code> وكلمة المرور <code>secret</code>.</text>
  <text id="login.start">تنزيل خمس فواتير</text>
  <text id="gallery.heading">الطلبات المضمَّنة</text>
  <text id="gallery.about">لكل نوع من الأنواع التسعة عشر رسالته وأزرار تناسب خيارات المتابعة.</text>
  <text id="gallery.type">النوع</text>
  <text id="gallery.start">عرض</text>
  <text id="boxes.heading">أسئلة بسيطة</text>
  <text id="boxes.about">مثل أسئلة المتصفح، لكنها بلغتك ولا توقف الصفحة.</text>
  <text id="waiting">جارٍ الانتظار…</text>
  <text id="downloaded">تم التنزيل:</text>
  <text id="gaveUp">أُلغيت العملية. آخر خطأ:</text>
  <text id="answer">الإجابة:</text>
</texts>
