<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
  <context>
    <name>Sheets</name>
    <message>
      <source>Summary</source>
      <extracomment>job</extracomment>
      <translation>الملخص</translation>
    </message>
    <message>
      <source>Broken down at {place}</source>
      <extracomment>assignments</extracomment>
      <translation>متعطلة في {place}</translation>
    </message>
    <message>
      <source>Ends {time}</source>
      <extracomment>assignments</extracomment>
      <translation>الانتهاء {time}</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <extracomment>assignments</extracomment>
      <translation>المركبة</translation>
    </message>
    <message>
      <source>Driver and contact</source>
      <extracomment>assignments</extracomment>
      <translation>السائق والاتصال</translation>
    </message>
    <message>
      <source>Report to</source>
      <extracomment>assignments</extracomment>
      <translation>مكان الحضور</translation>
    </message>
    <message>
      <source>Assignment</source>
      <extracomment>assignments</extracomment>
      <translation>المهمة</translation>
    </message>
    <message>
      <source>Assignment list</source>
      <extracomment>assignments</extracomment>
      <translation>قائمة المهام</translation>
    </message>
    <message>
      <source>Vehicles without orders</source>
      <extracomment>assignments</extracomment>
      <translation>مركبات بلا أوامر</translation>
    </message>
    <message>
      <source>NEW SHEET</source>
      <extracomment>assignments</extracomment>
      <translation>ورقة جديدة</translation>
    </message>
    <message>
      <source>No more orders.</source>
      <extracomment>assignments</extracomment>
      <translation>لا توجد أوامر أخرى.</translation>
    </message>
    <message>
      <source>Earlier sheets for this vehicle no longer hold. Wait for word from the coordinator.</source>
      <extracomment>driver</extracomment>
      <translation>الأوراق السابقة لهذه المركبة لم تعد سارية. انتظر تعليمات المنسق.</translation>
    </message>
    <message>
      <source>Arrive by</source>
      <extracomment>driver</extracomment>
      <translation>الوصول بحلول</translation>
    </message>
    <message>
      <source>Driver's orders and waybill</source>
      <extracomment>driver</extracomment>
      <translation>أوامر السائق وبوليصة الشحن</translation>
    </message>
    <message>
      <source>You are at</source>
      <extracomment>driver</extracomment>
      <translation>أنت في</translation>
    </message>
    <message>
      <source>Go on at</source>
      <extracomment>driver</extracomment>
      <translation>موعد المتابعة</translation>
    </message>
    <message>
      <source>Carry on to</source>
      <extracomment>driver</extracomment>
      <translation>تابع إلى</translation>
    </message>
    <message>
      <source>Closures to know of</source>
      <extracomment>driver</extracomment>
      <translation>إغلاقات يجب معرفتها</translation>
    </message>
    <message>
      <source>Loaded by</source>
      <extracomment>driver</extracomment>
      <translation>المحمِّل</translation>
    </message>
    <message>
      <source>Carried by</source>
      <extracomment>driver</extracomment>
      <translation>الناقل</translation>
    </message>
    <message>
      <source>Received by</source>
      <extracomment>driver</extracomment>
      <translation>المستلم</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>driver</extracomment>
      <translation>النوع</translation>
    </message>
    <message>
      <source>Plate</source>
      <extracomment>driver</extracomment>
      <translation>رقم اللوحة</translation>
    </message>
    <message>
      <source>Driver</source>
      <extracomment>driver</extracomment>
      <translation>السائق</translation>
    </message>
    <message>
      <source>Contact</source>
      <extracomment>driver</extracomment>
      <translation>جهة الاتصال</translation>
    </message>
    <message>
      <source>Stops before number {number} are done.</source>
      <extracomment>driver</extracomment>
      <translation>أُنجزت المحطات السابقة للمحطة رقم {number}.</translation>
    </message>
    <message>
      <source>Aboard now: {cargo}</source>
      <extracomment>driver</extracomment>
      <translation>الحمولة الآن: {cargo}</translation>
    </message>
    <message>
      <source>Revision {number}</source>
      <extracomment>head</extracomment>
      <translation>الإصدار {number}</translation>
    </message>
    <message>
      <source>Printed {time}</source>
      <extracomment>head</extracomment>
      <translation>طُبع في {time}</translation>
    </message>
    <message>
      <source>Operational period: {start} to {end}</source>
      <extracomment>head</extracomment>
      <translation>فترة العمليات: من {start} إلى {end}</translation>
    </message>
    <message>
      <source>Unnamed incident</source>
      <extracomment>head</extracomment>
      <translation>حادث بلا اسم</translation>
    </message>
    <message>
      <source>Revision {number}, replaces revision {old}</source>
      <extracomment>head</extracomment>
      <translation>الإصدار {number}، يحل محل الإصدار {old}</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <extracomment>head</extracomment>
      <translation>صفحة {page} من {pages}</translation>
    </message>
    <message>
      <source>OUT OF DATE: the situation has changed since this plan was made</source>
      <extracomment>head</extracomment>
      <translation>غير محدَّثة: تغيّر الوضع منذ إعداد هذه الخطة</translation>
    </message>
    <message>
      <source>SUPERSEDED: there is a later plan</source>
      <extracomment>head</extracomment>
      <translation>مستبدَلة: توجد خطة أحدث</translation>
    </message>
    <message>
      <source>CHECK BEFORE USE: this plan cannot be carried out as it stands</source>
      <extracomment>head</extracomment>
      <translation>تحقق قبل الاستخدام: لا يمكن تنفيذ هذه الخطة بصيغتها الحالية</translation>
    </message>
    <message>
      <source>hours and minutes after the start</source>
      <extracomment>head</extracomment>
      <translation>ساعات ودقائق بعد البدء</translation>
    </message>
    <message>
      <source>Open a field hospital at {place}, to treat from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>افتح مستشفى ميدانيًا في {place} ليبدأ العلاج من {time}</translation>
    </message>
    <message>
      <source>Reinforce {place} from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>عزّز {place} ابتداءً من {time}</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <extracomment>hospital</extracomment>
      <translation>الوصول</translation>
    </message>
    <message>
      <source>Sent on</source>
      <extracomment>hospital</extracomment>
      <translation>المحالون</translation>
    </message>
    <message>
      <source>Can treat</source>
      <extracomment>hospital</extracomment>
      <translation>الطاقة</translation>
    </message>
    <message>
      <source>Treated</source>
      <extracomment>hospital</extracomment>
      <translation>تم علاجهم</translation>
    </message>
    <message>
      <source>Queue</source>
      <extracomment>hospital</extracomment>
      <translation>المنتظرون</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>hospital</extracomment>
      <translation>الوقت</translation>
    </message>
    <message>
      <source>Treatment and expected queue</source>
      <extracomment>hospital</extracomment>
      <translation>العلاج والانتظار المتوقع</translation>
    </message>
    <message>
      <source>From {place}: the staff and equipment to treat {cargo} every {minutes} min</source>
      <extracomment>hospital</extracomment>
      <translation>من {place}: الطاقم والمعدات اللازمة لعلاج {cargo} كل {minutes} دقيقة</translation>
    </message>
    <message>
      <source>Figures are for each {minutes} min, until the next row. Arrivals include those found here.</source>
      <extracomment>hospital</extracomment>
      <translation>الأرقام لكل {minutes} دقيقة حتى السطر التالي. يشمل الوصول من عُثر عليهم هنا.</translation>
    </message>
    <message>
      <source>{name} (casualties)</source>
      <extracomment>parts</extracomment>
      <translation>{name} (مصابون)</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>parts</extracomment>
      <translation>الاسم</translation>
    </message>
    <message>
      <source>Signature</source>
      <extracomment>parts</extracomment>
      <translation>التوقيع</translation>
    </message>
    <message>
      <source>Date and time</source>
      <extracomment>parts</extracomment>
      <translation>التاريخ والوقت</translation>
    </message>
    <message>
      <source>All of it stays here, unless it is to be passed to another vehicle.</source>
      <extracomment>site</extracomment>
      <translation>يبقى كل شيء هنا إلا ما يجب تسليمه إلى مركبة أخرى.</translation>
    </message>
    <message>
      <source>Site sheet</source>
      <extracomment>site</extracomment>
      <translation>ورقة الموقع</translation>
    </message>
    <message>
      <source>Unloaded</source>
      <extracomment>site</extracomment>
      <translation>المُنزَل</translation>
    </message>
    <message>
      <source>Of which stays</source>
      <extracomment>site</extracomment>
      <translation>ما يبقى منه</translation>
    </message>
    <message>
      <source>Of which passed on</source>
      <extracomment>site</extracomment>
      <translation>ما يُنقل منه</translation>
    </message>
    <message>
      <source>Loaded</source>
      <extracomment>site</extracomment>
      <translation>المُحمَّل</translation>
    </message>
    <message>
      <source>Handed out or treated</source>
      <extracomment>site</extracomment>
      <translation>ما وُزِّع أو عولج</translation>
    </message>
    <message>
      <source>Ready by</source>
      <extracomment>site</extracomment>
      <translation>جاهز بحلول</translation>
    </message>
    <message>
      <source>Pass {amount} to {vehicle} (loads {time})</source>
      <extracomment>site</extracomment>
      <translation>سلّم {amount} إلى {vehicle} (التحميل {time})</translation>
    </message>
    <message>
      <source>{amount} from {vehicle}</source>
      <extracomment>site</extracomment>
      <translation>{amount} من {vehicle}</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>site</extracomment>
      <translation>الإحداثيات</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>site</extracomment>
      <translation>الصنف</translation>
    </message>
    <message>
      <source>Totals</source>
      <extracomment>site</extracomment>
      <translation>المجاميع</translation>
    </message>
    <message>
      <source>Coming from</source>
      <extracomment>site</extracomment>
      <translation>قادمة من</translation>
    </message>
    <message>
      <source>Going to</source>
      <extracomment>site</extracomment>
      <translation>الوجهة</translation>
    </message>
    <message>
      <source>Loads to have ready</source>
      <extracomment>site</extracomment>
      <translation>حمولات يجب تجهيزها</translation>
    </message>
    <message>
      <source>Unloaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>أُنزل: {cargo}</translation>
    </message>
    <message>
      <source>Loaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>حُمِّل: {cargo}</translation>
    </message>
    <message>
      <source>Already done</source>
      <extracomment>site</extracomment>
      <translation>ما تم إنجازه</translation>
    </message>
    <message>
      <source>Qty</source>
      <extracomment>site</extracomment>
      <translation>الكمية</translation>
    </message>
    <message>
      <source>Stays here: {amount}</source>
      <extracomment>site</extracomment>
      <translation>يبقى هنا: {amount}</translation>
    </message>
    <message>
      <source>Due by</source>
      <extracomment>site</extracomment>
      <translation>الموعد</translation>
    </message>
    <message>
      <source>Received</source>
      <extracomment>site</extracomment>
      <translation>المستلَم</translation>
    </message>
    <message>
      <source>Short</source>
      <extracomment>site</extracomment>
      <translation>الناقص</translation>
    </message>
    <message>
      <source>Damaged</source>
      <extracomment>site</extracomment>
      <translation>التالف</translation>
    </message>
    <message>
      <source>Initials</source>
      <extracomment>site</extracomment>
      <translation>التأشير</translation>
    </message>
    <message>
      <source>No more vehicles are due.</source>
      <extracomment>site</extracomment>
      <translation>لا يُنتظر وصول مركبات أخرى.</translation>
    </message>
    <message>
      <source>In charge of the site</source>
      <extracomment>site</extracomment>
      <translation>مسؤول الموقع</translation>
    </message>
    <message>
      <source>Checked by</source>
      <extracomment>site</extracomment>
      <translation>المدقق</translation>
    </message>
    <message>
      <source>BROKEN DOWN</source>
      <extracomment>site</extracomment>
      <translation>متعطلة</translation>
    </message>
    <message>
      <source>Unload first, then load. Do not leave early: other vehicles and closures depend on it.</source>
      <extracomment>stops</extracomment>
      <translation>أنزل أولًا ثم حمّل. لا تغادر مبكرًا: المواعيد تراعي المركبات الأخرى والإغلاقات.</translation>
    </message>
    <message>
      <source>{distance} in all: {roads}</source>
      <extracomment>stops</extracomment>
      <translation>المجموع {distance}: {roads}</translation>
    </message>
    <message>
      <source>Stay until</source>
      <extracomment>stops</extracomment>
      <translation>ابقَ حتى</translation>
    </message>
    <message>
      <source>Hand {amount} over to {vehicle} (loads {time})</source>
      <extracomment>stops</extracomment>
      <translation>سلّم {amount} إلى {vehicle} (التحميل {time})</translation>
    </message>
    <message>
      <source>Take {amount} over from {vehicle} (due {time})</source>
      <extracomment>stops</extracomment>
      <translation>استلم {amount} من {vehicle} (موعدها {time})</translation>
    </message>
    <message>
      <source>Arrived</source>
      <extracomment>stops</extracomment>
      <translation>تم الوصول</translation>
    </message>
    <message>
      <source>No.</source>
      <extracomment>stops</extracomment>
      <translation>رقم</translation>
    </message>
    <message>
      <source>Place</source>
      <extracomment>stops</extracomment>
      <translation>المكان</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>stops</extracomment>
      <translation>الإجراء</translation>
    </message>
    <message>
      <source>Weight</source>
      <extracomment>stops</extracomment>
      <translation>الوزن</translation>
    </message>
    <message>
      <source>Actual time, qty</source>
      <extracomment>stops</extracomment>
      <translation>الفعلي: وقت، كمية</translation>
    </message>
    <message>
      <source>Stops</source>
      <extracomment>stops</extracomment>
      <translation>المحطات</translation>
    </message>
    <message>
      <source>Aboard: {cargo}</source>
      <extracomment>stops</extracomment>
      <translation>الحمولة: {cargo}</translation>
    </message>
    <message>
      <source>Empty</source>
      <extracomment>stops</extracomment>
      <translation>فارغة</translation>
    </message>
    <message>
      <source>As reported from the field</source>
      <extracomment>stops</extracomment>
      <translation>حسب البلاغ الميداني</translation>
    </message>
    <message>
      <source>Done, {time}</source>
      <extracomment>stops</extracomment>
      <translation>تم، {time}</translation>
    </message>
    <message>
      <source>NO OPEN WAY to the next stop. Ask the coordinator.</source>
      <extracomment>stops</extracomment>
      <translation>لا يوجد طريق مفتوح إلى المحطة التالية. راجع المنسق.</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>stops</extracomment>
      <translation>تم</translation>
    </message>
    <message>
      <source>Leave</source>
      <extracomment>stops</extracomment>
      <translation>المغادرة</translation>
    </message>
    <message>
      <source>Wait</source>
      <extracomment>stops</extracomment>
      <translation>انتظر</translation>
    </message>
    <message>
      <source>Expected {time}</source>
      <extracomment>stops</extracomment>
      <translation>الوصول المتوقع {time}</translation>
    </message>
    <message>
      <source>Unload</source>
      <extracomment>stops</extracomment>
      <translation>أنزل</translation>
    </message>
    <message>
      <source>Load</source>
      <extracomment>stops</extracomment>
      <translation>حمّل</translation>
    </message>
    <message>
      <source>Stay here until your next order.</source>
      <extracomment>stops</extracomment>
      <translation>ابقَ هنا حتى الأمر التالي.</translation>
    </message>
    <message>
      <source>Vehicles with orders: {used} of {fleet}.</source>
      <extracomment>summary</extracomment>
      <translation>المركبات المكلفة: {used} من {fleet}.</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <extracomment>summary</extracomment>
      <translation>{hours} س {minutes} د</translation>
    </message>
    <message>
      <source>Found</source>
      <extracomment>summary</extracomment>
      <translation>العدد</translation>
    </message>
    <message>
      <source>Share</source>
      <extracomment>summary</extracomment>
      <translation>النسبة</translation>
    </message>
    <message>
      <source>Casualties</source>
      <extracomment>summary</extracomment>
      <translation>المصابون</translation>
    </message>
    <message>
      <source>Needed</source>
      <extracomment>summary</extracomment>
      <translation>الاحتياج</translation>
    </message>
    <message>
      <source>Handed out</source>
      <extracomment>summary</extracomment>
      <translation>الموزَّع</translation>
    </message>
    <message>
      <source>Goods</source>
      <extracomment>summary</extracomment>
      <translation>مواد الإغاثة</translation>
    </message>
    <message>
      <source>How far this is from the best possible plan is not known.</source>
      <extracomment>summary</extracomment>
      <translation>لا يُعرف مدى بُعد هذه الخطة عن أفضل خطة ممكنة.</translation>
    </message>
    <message>
      <source>No plan can cut the waiting, weighted by priority, by more than {gap}.</source>
      <extracomment>summary</extracomment>
      <translation>لا يمكن لأي خطة أن تخفض الانتظار المرجَّح بالأولوية بأكثر من {gap}.</translation>
    </message>
    <message>
      <source>This is the best possible plan.</source>
      <extracomment>summary</extracomment>
      <translation>هذه أفضل خطة ممكنة.</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <extracomment>summary</extracomment>
      <translation>{hours} س</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <extracomment>summary</extracomment>
      <translation>{minutes} د</translation>
    </message>
    <message>
      <source>Mean wait</source>
      <extracomment>summary</extracomment>
      <translation>متوسط الانتظار</translation>
    </message>
    <message>
      <source>Longest wait</source>
      <extracomment>summary</extracomment>
      <translation>أطول انتظار</translation>
    </message>
    <message>
      <source>Half met by</source>
      <extracomment>summary</extracomment>
      <translation>تلبية النصف</translation>
    </message>
    <message>
      <source>Last hand-out</source>
      <extracomment>summary</extracomment>
      <translation>آخر توزيع</translation>
    </message>
    <message>
      <source>Why, and where</source>
      <extracomment>summary</extracomment>
      <translation>السبب والمكان</translation>
    </message>
    <message>
      <source>Shortfalls when the plan ends</source>
      <extracomment>summary</extracomment>
      <translation>النقص عند نهاية الخطة</translation>
    </message>
    <message>
      <source>Busy nearest to {place}: {vehicles}</source>
      <extracomment>summary</extracomment>
      <translation>أقرب المركبات المشغولة إلى {place}: {vehicles}</translation>
    </message>
    <message>
      <source>Coordinator's summary</source>
      <extracomment>summary</extracomment>
      <translation>ملخص المنسق</translation>
    </message>
    <message>
      <source>Field-hospital orders</source>
      <extracomment>summary</extracomment>
      <translation>أوامر المستشفيات الميدانية</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <extracomment>summary</extracomment>
      <translation>إعداد</translation>
    </message>
    <message>
      <source>Approved by</source>
      <extracomment>summary</extracomment>
      <translation>اعتماد</translation>
    </message>
    <message>
      <source>Set down to wait at {place}, {time}: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>أُنزلوا للانتظار في {place}، {time}: {cargo}</translation>
    </message>
    <message>
      <source>This takes what is done or pinned as given.</source>
      <extracomment>summary</extracomment>
      <translation>هذا مع اعتبار ما أُنجز أو ثُبِّت غير قابل للتغيير.</translation>
    </message>
    <message>
      <source>In all, the hospitals can treat at most {most} of {needed}.</source>
      <extracomment>summary</extracomment>
      <translation>إجمالًا، تستطيع المستشفيات علاج {most} على الأكثر من أصل {needed}.</translation>
    </message>
    <message>
      <source>In all, there is stock for {most} of the {needed} needed.</source>
      <extracomment>summary</extracomment>
      <translation>إجمالًا، يغطي المخزون {most} من احتياج قدره {needed}.</translation>
    </message>
    <message>
      <source>Still there when the plan ends: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>ما يبقى هناك عند نهاية الخطة: {cargo}</translation>
    </message>
    <message>
      <source>{distance} km</source>
      <extracomment>sketch</extracomment>
      <translation>{distance} كم</translation>
    </message>
    <message>
      <source>N</source>
      <extracomment>sketch</extracomment>
      <translation>ش</translation>
    </message>
    <message>
      <source>{name}, revision {number}</source>
      <extracomment>radio</extracomment>
      <translation>{name}، الإصدار {number}</translation>
    </message>
    <message>
      <source>{amount} for {vehicle}</source>
      <extracomment>radio</extracomment>
      <translation>{amount} للمركبة {vehicle}</translation>
    </message>
    <message>
      <source>At {place}</source>
      <extracomment>radio</extracomment>
      <translation>في {place}</translation>
    </message>
    <message>
      <source>Unload {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>أنزل {cargo}</translation>
    </message>
    <message>
      <source>Load {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>حمّل {cargo}</translation>
    </message>
    <message>
      <source>Leave {time}</source>
      <extracomment>radio</extracomment>
      <translation>المغادرة {time}</translation>
    </message>
    <message>
      <source>an estimated link</source>
      <extracomment>radio</extracomment>
      <translation>وصلة تقديرية</translation>
    </message>
    <message>
      <source>Stay at {place} until {time}</source>
      <extracomment>radio</extracomment>
      <translation>ابقَ في {place} حتى {time}</translation>
    </message>
    <message>
      <source>{place} by {time} via {roads}</source>
      <extracomment>radio</extracomment>
      <translation>{place} بحلول {time} عبر {roads}</translation>
    </message>
    <message>
      <source>{place} by {time}</source>
      <extracomment>radio</extracomment>
      <translation>{place} بحلول {time}</translation>
    </message>
    <message>
      <source>{vehicle} brings {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>تُحضر {vehicle}: {cargo}</translation>
    </message>
    <message>
      <source>{vehicle} takes {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>تأخذ {vehicle}: {cargo}</translation>
    </message>
    <message>
      <source>{amount} to {place}, then on to {final}</source>
      <extracomment>wording</extracomment>
      <translation>{amount} إلى {place}، ثم إلى {final}</translation>
    </message>
    <message>
      <source>{amount} to {place}</source>
      <extracomment>wording</extracomment>
      <translation>{amount} إلى {place}</translation>
    </message>
    <message>
      <source>By rail</source>
      <extracomment>wording</extracomment>
      <translation>بالقطار</translation>
    </message>
    <message>
      <source>By water</source>
      <extracomment>wording</extracomment>
      <translation>عبر الماء</translation>
    </message>
    <message>
      <source>Fly</source>
      <extracomment>wording</extracomment>
      <translation>جوًا</translation>
    </message>
    <message>
      <source>{road} (ESTIMATE: no known road)</source>
      <extracomment>wording</extracomment>
      <translation>{road} (تقدير: لا يوجد طريق معروف)</translation>
    </message>
    <message>
      <source>between {start} and {end}</source>
      <extracomment>wording</extracomment>
      <translation>بين {start} و{end}</translation>
    </message>
    <message>
      <source>going from {start} to {end}</source>
      <extracomment>wording</extracomment>
      <translation>في الاتجاه من {start} إلى {end}</translation>
    </message>
    <message>
      <source>north</source>
      <extracomment>wording</extracomment>
      <translation>شمالًا</translation>
    </message>
    <message>
      <source>north-east</source>
      <extracomment>wording</extracomment>
      <translation>نحو الشمال الشرقي</translation>
    </message>
    <message>
      <source>east</source>
      <extracomment>wording</extracomment>
      <translation>شرقًا</translation>
    </message>
    <message>
      <source>south-east</source>
      <extracomment>wording</extracomment>
      <translation>نحو الجنوب الشرقي</translation>
    </message>
    <message>
      <source>south</source>
      <extracomment>wording</extracomment>
      <translation>جنوبًا</translation>
    </message>
    <message>
      <source>south-west</source>
      <extracomment>wording</extracomment>
      <translation>نحو الجنوب الغربي</translation>
    </message>
    <message>
      <source>west</source>
      <extracomment>wording</extracomment>
      <translation>غربًا</translation>
    </message>
    <message>
      <source>north-west</source>
      <extracomment>wording</extracomment>
      <translation>نحو الشمال الغربي</translation>
    </message>
    <message>
      <source>, </source>
      <extracomment>wording</extracomment>
      <translation>، </translation>
    </message>
    <message>
      <source>Road</source>
      <extracomment>wording</extracomment>
      <translation>طريق</translation>
    </message>
    <message>
      <source>to {place}</source>
      <extracomment>wording</extracomment>
      <translation>إلى {place}</translation>
    </message>
    <message>
      <source>SLOW</source>
      <extracomment>wording</extracomment>
      <translation>بطيء</translation>
    </message>
    <message>
      <source>CLOSED</source>
      <extracomment>wording</extracomment>
      <translation>مغلق</translation>
    </message>
    <message>
      <source>from {time}</source>
      <extracomment>wording</extracomment>
      <translation>من {time}</translation>
    </message>
    <message>
      <source>until {time}</source>
      <extracomment>wording</extracomment>
      <translation>حتى {time}</translation>
    </message>
    <message>
      <source>hazard zone {name}</source>
      <extracomment>wording</extracomment>
      <translation>منطقة الخطر {name}</translation>
    </message>
    <message>
      <source>No stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا مخزون</translation>
    </message>
    <message>
      <source>There is no stock of it that can be drawn on.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا يوجد منه مخزون يمكن السحب منه.</translation>
    </message>
    <message>
      <source>No hospital</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا مستشفى</translation>
    </message>
    <message>
      <source>No hospital treats their class after they are found.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا يعالج أي مستشفى فئتهم بعد العثور عليهم.</translation>
    </message>
    <message>
      <source>No vehicle can carry it</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا مركبة مناسبة</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا تستطيع أي مركبة في الأسطول نقله.</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا تستطيع أي مركبة في الأسطول نقلهم.</translation>
    </message>
    <message>
      <source>No open way</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا طريق مفتوح</translation>
    </message>
    <message>
      <source>No open way leads here from a stock, for the vehicles that can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا يوجد طريق مفتوح من أي مخزون إلى هنا للمركبات القادرة على نقله.</translation>
    </message>
    <message>
      <source>No open way leads from here to a hospital, for the vehicles that can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا يوجد طريق مفتوح من هنا إلى مستشفى للمركبات القادرة على نقلهم.</translation>
    </message>
    <message>
      <source>Too far for the time left</source>
      <extracomment>shortfalls</extracomment>
      <translation>أبعد مما يسمح به الوقت المتبقي</translation>
    </message>
    <message>
      <source>Even by the quickest open way, it cannot get here before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا يمكن أن يصل إلى هنا قبل نهاية الخطة ولو بأسرع طريق مفتوح.</translation>
    </message>
    <message>
      <source>Even by the quickest open way, they cannot reach a working hospital before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لا يمكنهم بلوغ مستشفى عامل قبل نهاية الخطة ولو بأسرع طريق مفتوح.</translation>
    </message>
    <message>
      <source>The stock runs out</source>
      <extracomment>shortfalls</extracomment>
      <translation>ينفد المخزون</translation>
    </message>
    <message>
      <source>All the stock that could get here in time is used up.</source>
      <extracomment>shortfalls</extracomment>
      <translation>استُهلك كل المخزون الذي يمكن أن يصل إلى هنا في الوقت المناسب.</translation>
    </message>
    <message>
      <source>The hospitals are full</source>
      <extracomment>shortfalls</extracomment>
      <translation>المستشفيات ممتلئة</translation>
    </message>
    <message>
      <source>Every hospital that they could reach in time is full from then until the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>كل مستشفى يمكنهم بلوغه في الوقت المناسب ممتلئ من حينها حتى نهاية الخطة.</translation>
    </message>
    <message>
      <source>Too little stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>المخزون غير كافٍ</translation>
    </message>
    <message>
      <source>Even if all the stock were handed out, this much would be missing, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>حتى لو وُزِّع كل المخزون لنقص هذا القدر، هنا أو في مكان آخر.</translation>
    </message>
    <message>
      <source>Too little treatment capacity</source>
      <extracomment>shortfalls</extracomment>
      <translation>الطاقة العلاجية غير كافية</translation>
    </message>
    <message>
      <source>Even with every hospital full, this many would be untreated, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>حتى مع امتلاء كل المستشفيات سيبقى هذا العدد بلا علاج، هنا أو في مكان آخر.</translation>
    </message>
    <message>
      <source>Capacity is placed elsewhere</source>
      <extracomment>shortfalls</extracomment>
      <translation>الطاقة العلاجية في مكان آخر</translation>
    </message>
    <message>
      <source>This plan puts the treatment capacity at places that they cannot reach in time.</source>
      <extracomment>shortfalls</extracomment>
      <translation>تضع هذه الخطة الطاقة العلاجية في أماكن لا يمكنهم بلوغها في الوقت المناسب.</translation>
    </message>
    <message>
      <source>No priority</source>
      <extracomment>shortfalls</extracomment>
      <translation>بلا أولوية</translation>
    </message>
    <message>
      <source>Its priority is 0, so the plan spends nothing on it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>أولويته 0، فلا تخصص له الخطة شيئًا.</translation>
    </message>
    <message>
      <source>Their priority is 0, so the plan spends nothing on them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>أولويتهم 0، فلا تخصص لهم الخطة شيئًا.</translation>
    </message>
    <message>
      <source>Vehicles were busy</source>
      <extracomment>shortfalls</extracomment>
      <translation>المركبات كانت مشغولة</translation>
    </message>
    <message>
      <source>Vehicles that can carry it were busy with other work. Another plan might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>المركبات القادرة على نقله كانت مشغولة بمهام أخرى. قد توصله خطة أخرى.</translation>
    </message>
    <message>
      <source>Vehicles that can carry them were busy with other work. Another plan might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>المركبات القادرة على نقلهم كانت مشغولة بمهام أخرى. قد تُجليهم خطة أخرى.</translation>
    </message>
    <message>
      <source>No vehicle was sent</source>
      <extracomment>shortfalls</extracomment>
      <translation>لم تُرسل أي مركبة</translation>
    </message>
    <message>
      <source>No vehicle that can carry it was given orders. A longer solve might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لم تُكلَّف أي مركبة قادرة على نقله. قد يوصله حساب أطول.</translation>
    </message>
    <message>
      <source>No vehicle that can carry them was given orders. A longer solve might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>لم تُكلَّف أي مركبة قادرة على نقلهم. قد يُجليهم حساب أطول.</translation>
    </message>
  </context>
</TS>
