<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">الأشجار</text>
  <text id="lead">يحفظ النموذج العُقد ويعرضها وسم واحد. جرّب مفاتيح الأسهم، أو اكتب الحروف الأولى من الاسم.</text>
  <text id="static">شجرة ثابتة</text>
  <text id="dynamic">شجرة ديناميكية</text>
  <text id="remote">فروع عند الطلب</text>
  <text id="large">100,000 عقدة</text>
  <text id="root">الجذر</text>
  <text id="parent">الأب {n}</text>
  <text id="child">الابن {n}</text>
  <text id="grandson">الحفيد {n}</text>
  <text id="onlyGrandson">الحفيد</text>
  <text id="folder">المجلد {n}</text>
  <text id="file">الملف {n}</text>
  <text id="empty">مجلد فارغ</text>
  <text id="flaky">يفشل أولًا</text>
  <text id="offline">لا يوجد اتصال</text>
  <text id="remoteNote">يطلب كل مجلد محتواه من خادم وهمي.</text>
  <text id="lastEvent">آخر حدث</text>
  <text id="lastAdded">آخر ما أُضيف</text>
  <text id="expanding">يجري توسيع {name}</text>
  <text id="selected">تم تحديد {name}</text>
  <text id="done">{name} -- تم --</text>
  <text id="addChild">إضافة ابن</text>
  <text id="remove">إزالة</text>
  <text id="expandAll">توسيع الكل</text>
  <text id="collapseAll">طيّ الكل</text>
  <text id="jump">إلى الأخيرة</text>
</texts>
