<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="site.pages">العروض</text>
  <text id="site.source">مصدر هذه الصفحة</text>
  <text id="site.wizard">المعالج</text>
  <text id="site.counter">العدّاد</text>
  <text id="site.tree">الشجرة</text>
  <text id="site.xdl">ليبر أوفيس</text>
  <text id="site.interaction">التفاعل</text>
  <text id="site.inspector">الفاحص</text>
  <text id="site.editor">الترجمة</text>
</texts>
