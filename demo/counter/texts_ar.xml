<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">عدّاد في أربعة مربعات حوار</text>
  <text id="lead">لكل مربع حوار عدّاده الخاص، وتستدعي أزراره دوال كائن المعالج بأسمائها. بدّل اللغة وشاهد الأرقام تتبعها.</text>
  <text id="numeric">حقل رقمي</text>
  <text id="radios">أزرار اختيار</text>
  <text id="list">مربع قائمة</text>
  <text id="pages">صفحتان</text>
  <text id="increment">زيادة</text>
  <text id="decrement">إنقاص</text>
  <text id="setCount">تعيين العدد</text>
  <text id="getCount">قراءة العدد</text>
  <text id="newCount">العدد الجديد</text>
  <text id="count">العدد</text>
  <text id="stepSize">مقدار الخطوة</text>
  <text id="counter">العدّاد</text>
  <text id="by1">بواحد</text>
  <text id="by5">بخمسة</text>
  <text id="by10">بعشرة</text>
  <text id="openPages">فتح مربع الحوار</text>
  <text id="pagesAbout">تحدد الصفحة الأولى مقدار الخطوة، وتعدّ الصفحة الثانية.</text>
  <text id="finished">انتهى العد عند {count, number}.</text>
  <text id="cancelled">تم الإلغاء.</text>
</texts>
