<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">فاحص الكائنات</text>
  <text id="lead">حدّد عنصر تحكم واحدًا، أو عدة عناصر باستخدام Ctrl أو Shift. يظهر كل تعديل في مربع الحوار فورًا.</text>
  <text id="controls">عناصر التحكم</text>
  <text id="booking">حجز طاولة</text>
  <text id="guest">الاسم</text>
  <text id="wishes">الطلبات</text>
  <text id="seats">عدد الضيوف</text>
  <text id="day">اليوم</text>
  <text id="terrace">في الشرفة</text>
  <text id="book">احجز</text>
  <text id="content">المحتوى</text>
  <text id="behaviour">السلوك</text>
  <text id="look">المظهر</text>
  <text id="label">التسمية</text>
  <text id="label.help">النص الذي يسمّي عنصر التحكم، ولا يجوز أن يكون فارغًا.</text>
  <text id="label.restore">استعادة الترجمة</text>
  <text id="label.empty">يحتاج عنصر التحكم إلى تسمية.</text>
  <text id="hint">التلميح</text>
  <text id="hint.help">سطر مساعدة أسفل عنصر التحكم.</text>
  <text id="value">القيمة</text>
  <text id="value.help">اكتب في مربع الحوار، وسيتبعك هذا السطر.</text>
  <text id="multiline">عدة أسطر</text>
  <text id="multiline.help">عندها فقط يظهر سطر عدد الصفوف.</text>
  <text id="rows">الصفوف</text>
  <text id="rows.help">ارتفاع الحقل، من 2 إلى 10.</text>
  <text id="enabled">مفعّل</text>
  <text id="enabled.help">يؤدي إلغاء تحديده إلى تعطيل الأسطر التي تعتمد عليه.</text>
  <text id="required">مطلوب</text>
  <text id="required.help">يجب أن تكون لعنصر التحكم قيمة.</text>
  <text id="readonly">للقراءة فقط</text>
  <text id="readonly.help">يمكن رؤية القيمة دون تغييرها.</text>
  <text id="visible">مرئي</text>
  <text id="visible.help">يؤدي إلغاء تحديده إلى إخفاء عنصر التحكم وأسطر مظهره.</text>
  <text id="accent">لون التمييز</text>
  <text id="accent.help">لون إطار التركيز أو علامة الاختيار أو الزر.</text>
  <text id="corners">الزوايا</text>
  <text id="corners.help">مدى استدارة عنصر التحكم.</text>
  <text id="square">حادة</text>
  <text id="rounded">مستديرة قليلًا</text>
  <text id="round">مستديرة</text>
</texts>
