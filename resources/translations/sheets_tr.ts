<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr" sourcelanguage="en">
  <context>
    <name>Sheets</name>
    <message>
      <source>Summary</source>
      <extracomment>job</extracomment>
      <translation>Özet</translation>
    </message>
    <message>
      <source>Broken down at {place}</source>
      <extracomment>assignments</extracomment>
      <translation>Arızalandı, yer: {place}</translation>
    </message>
    <message>
      <source>Ends {time}</source>
      <extracomment>assignments</extracomment>
      <translation>Bitiş {time}</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <extracomment>assignments</extracomment>
      <translation>Araç</translation>
    </message>
    <message>
      <source>Driver and contact</source>
      <extracomment>assignments</extracomment>
      <translation>Sürücü ve iletişim</translation>
    </message>
    <message>
      <source>Report to</source>
      <extracomment>assignments</extracomment>
      <translation>Göreve başlama yeri</translation>
    </message>
    <message>
      <source>Assignment</source>
      <extracomment>assignments</extracomment>
      <translation>Görev</translation>
    </message>
    <message>
      <source>Assignment list</source>
      <extracomment>assignments</extracomment>
      <translation>Görev listesi</translation>
    </message>
    <message>
      <source>Vehicles without orders</source>
      <extracomment>assignments</extracomment>
      <translation>Görevi olmayan araçlar</translation>
    </message>
    <message>
      <source>NEW SHEET</source>
      <extracomment>assignments</extracomment>
      <translation>YENİ FORM</translation>
    </message>
    <message>
      <source>No more orders.</source>
      <extracomment>assignments</extracomment>
      <translation>Başka görev yok.</translation>
    </message>
    <message>
      <source>Earlier sheets for this vehicle no longer hold. Wait for word from the coordinator.</source>
      <extracomment>driver</extracomment>
      <translation>Bu aracın önceki formları artık geçersizdir. Koordinatörden haber bekleyin.</translation>
    </message>
    <message>
      <source>Arrive by</source>
      <extracomment>driver</extracomment>
      <translation>En geç varış</translation>
    </message>
    <message>
      <source>Driver's orders and waybill</source>
      <extracomment>driver</extracomment>
      <translation>Sürücü görev emri ve irsaliye</translation>
    </message>
    <message>
      <source>You are at</source>
      <extracomment>driver</extracomment>
      <translation>Bulunduğunuz yer</translation>
    </message>
    <message>
      <source>Go on at</source>
      <extracomment>driver</extracomment>
      <translation>Devam saati</translation>
    </message>
    <message>
      <source>Carry on to</source>
      <extracomment>driver</extracomment>
      <translation>Devam edilecek yer</translation>
    </message>
    <message>
      <source>Closures to know of</source>
      <extracomment>driver</extracomment>
      <translation>Bilinmesi gereken yol kapanmaları</translation>
    </message>
    <message>
      <source>Loaded by</source>
      <extracomment>driver</extracomment>
      <translation>Yükleyen</translation>
    </message>
    <message>
      <source>Carried by</source>
      <extracomment>driver</extracomment>
      <translation>Taşıyan</translation>
    </message>
    <message>
      <source>Received by</source>
      <extracomment>driver</extracomment>
      <translation>Teslim alan</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>driver</extracomment>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Plate</source>
      <extracomment>driver</extracomment>
      <translation>Plaka</translation>
    </message>
    <message>
      <source>Driver</source>
      <extracomment>driver</extracomment>
      <translation>Sürücü</translation>
    </message>
    <message>
      <source>Contact</source>
      <extracomment>driver</extracomment>
      <translation>İletişim</translation>
    </message>
    <message>
      <source>Stops before number {number} are done.</source>
      <extracomment>driver</extracomment>
      <translation>{number} numaralı duraktan öncekiler tamamlandı.</translation>
    </message>
    <message>
      <source>Aboard now: {cargo}</source>
      <extracomment>driver</extracomment>
      <translation>Şu an araçta: {cargo}</translation>
    </message>
    <message>
      <source>Revision {number}</source>
      <extracomment>head</extracomment>
      <translation>Revizyon {number}</translation>
    </message>
    <message>
      <source>Printed {time}</source>
      <extracomment>head</extracomment>
      <translation>Basım: {time}</translation>
    </message>
    <message>
      <source>Operational period: {start} to {end}</source>
      <extracomment>head</extracomment>
      <translation>Operasyon dönemi: {start} – {end}</translation>
    </message>
    <message>
      <source>Unnamed incident</source>
      <extracomment>head</extracomment>
      <translation>Adsız olay</translation>
    </message>
    <message>
      <source>Revision {number}, replaces revision {old}</source>
      <extracomment>head</extracomment>
      <translation>Revizyon {number} (revizyon {old} yerine)</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <extracomment>head</extracomment>
      <translation>Sayfa {page} / {pages}</translation>
    </message>
    <message>
      <source>OUT OF DATE: the situation has changed since this plan was made</source>
      <extracomment>head</extracomment>
      <translation>GÜNCEL DEĞİL: bu plan yapıldıktan sonra durum değişti</translation>
    </message>
    <message>
      <source>SUPERSEDED: there is a later plan</source>
      <extracomment>head</extracomment>
      <translation>GEÇERSİZ: daha yeni bir plan var</translation>
    </message>
    <message>
      <source>CHECK BEFORE USE: this plan cannot be carried out as it stands</source>
      <extracomment>head</extracomment>
      <translation>KULLANMADAN ÖNCE KONTROL EDİN: bu plan bu hâliyle uygulanamaz</translation>
    </message>
    <message>
      <source>hours and minutes after the start</source>
      <extracomment>head</extracomment>
      <translation>başlangıçtan sonraki saat ve dakika</translation>
    </message>
    <message>
      <source>Open a field hospital at {place}, to treat from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>Sahra hastanesi açın: {place}, tedavi başlangıcı {time}</translation>
    </message>
    <message>
      <source>Reinforce {place} from {time}</source>
      <extracomment>hospital</extracomment>
      <translation>Takviye edin: {place}, başlangıç {time}</translation>
    </message>
    <message>
      <source>Arrivals</source>
      <extracomment>hospital</extracomment>
      <translation>Gelenler</translation>
    </message>
    <message>
      <source>Sent on</source>
      <extracomment>hospital</extracomment>
      <translation>Sevk edilen</translation>
    </message>
    <message>
      <source>Can treat</source>
      <extracomment>hospital</extracomment>
      <translation>Kapasite</translation>
    </message>
    <message>
      <source>Treated</source>
      <extracomment>hospital</extracomment>
      <translation>Tedavi edilen</translation>
    </message>
    <message>
      <source>Queue</source>
      <extracomment>hospital</extracomment>
      <translation>Bekleyen</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>hospital</extracomment>
      <translation>Saat</translation>
    </message>
    <message>
      <source>Treatment and expected queue</source>
      <extracomment>hospital</extracomment>
      <translation>Tedavi ve beklenen sıra</translation>
    </message>
    <message>
      <source>From {place}: the staff and equipment to treat {cargo} every {minutes} min</source>
      <extracomment>hospital</extracomment>
      <translation>Kaynak {place}: her {minutes} dakikada {cargo} tedavi edecek personel ve donanım</translation>
    </message>
    <message>
      <source>Figures are for each {minutes} min, until the next row. Arrivals include those found here.</source>
      <extracomment>hospital</extracomment>
      <translation>Sayılar, sonraki satıra kadar her {minutes} dakika içindir. Gelenlere burada bulunan yaralılar dâhildir.</translation>
    </message>
    <message>
      <source>{name} (casualties)</source>
      <extracomment>parts</extracomment>
      <translation>{name} (yaralı)</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>parts</extracomment>
      <translation>Ad soyad</translation>
    </message>
    <message>
      <source>Signature</source>
      <extracomment>parts</extracomment>
      <translation>İmza</translation>
    </message>
    <message>
      <source>Date and time</source>
      <extracomment>parts</extracomment>
      <translation>Tarih ve saat</translation>
    </message>
    <message>
      <source>All of it stays here, unless it is to be passed to another vehicle.</source>
      <extracomment>site</extracomment>
      <translation>Başka bir araca aktarılacağı yazılmadıkça tamamı burada kalır.</translation>
    </message>
    <message>
      <source>Site sheet</source>
      <extracomment>site</extracomment>
      <translation>Nokta formu</translation>
    </message>
    <message>
      <source>Unloaded</source>
      <extracomment>site</extracomment>
      <translation>İndirilen</translation>
    </message>
    <message>
      <source>Of which stays</source>
      <extracomment>site</extracomment>
      <translation>Burada kalan</translation>
    </message>
    <message>
      <source>Of which passed on</source>
      <extracomment>site</extracomment>
      <translation>Aktarılan</translation>
    </message>
    <message>
      <source>Loaded</source>
      <extracomment>site</extracomment>
      <translation>Yüklenen</translation>
    </message>
    <message>
      <source>Handed out or treated</source>
      <extracomment>site</extracomment>
      <translation>Dağıtılan veya tedavi edilen</translation>
    </message>
    <message>
      <source>Ready by</source>
      <extracomment>site</extracomment>
      <translation>Hazır olma</translation>
    </message>
    <message>
      <source>Pass {amount} to {vehicle} (loads {time})</source>
      <extracomment>site</extracomment>
      <translation>{vehicle} aracına aktarın: {amount} (yükleme {time})</translation>
    </message>
    <message>
      <source>{amount} from {vehicle}</source>
      <extracomment>site</extracomment>
      <translation>{vehicle} aracından {amount}</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>site</extracomment>
      <translation>Konum</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>site</extracomment>
      <translation>Cinsi</translation>
    </message>
    <message>
      <source>Totals</source>
      <extracomment>site</extracomment>
      <translation>Toplamlar</translation>
    </message>
    <message>
      <source>Coming from</source>
      <extracomment>site</extracomment>
      <translation>Geldiği yer</translation>
    </message>
    <message>
      <source>Going to</source>
      <extracomment>site</extracomment>
      <translation>Gideceği yer</translation>
    </message>
    <message>
      <source>Loads to have ready</source>
      <extracomment>site</extracomment>
      <translation>Hazırlanacak yükler</translation>
    </message>
    <message>
      <source>Unloaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>İndirilen: {cargo}</translation>
    </message>
    <message>
      <source>Loaded: {cargo}</source>
      <extracomment>site</extracomment>
      <translation>Yüklenen: {cargo}</translation>
    </message>
    <message>
      <source>Already done</source>
      <extracomment>site</extracomment>
      <translation>Tamamlananlar</translation>
    </message>
    <message>
      <source>Qty</source>
      <extracomment>site</extracomment>
      <translation>Miktar</translation>
    </message>
    <message>
      <source>Stays here: {amount}</source>
      <extracomment>site</extracomment>
      <translation>Burada kalır: {amount}</translation>
    </message>
    <message>
      <source>Due by</source>
      <extracomment>site</extracomment>
      <translation>En geç</translation>
    </message>
    <message>
      <source>Received</source>
      <extracomment>site</extracomment>
      <translation>Alınan</translation>
    </message>
    <message>
      <source>Short</source>
      <extracomment>site</extracomment>
      <translation>Eksik</translation>
    </message>
    <message>
      <source>Damaged</source>
      <extracomment>site</extracomment>
      <translation>Hasarlı</translation>
    </message>
    <message>
      <source>Initials</source>
      <extracomment>site</extracomment>
      <translation>Paraf</translation>
    </message>
    <message>
      <source>No more vehicles are due.</source>
      <extracomment>site</extracomment>
      <translation>Başka araç beklenmiyor.</translation>
    </message>
    <message>
      <source>In charge of the site</source>
      <extracomment>site</extracomment>
      <translation>Nokta sorumlusu</translation>
    </message>
    <message>
      <source>Checked by</source>
      <extracomment>site</extracomment>
      <translation>Kontrol eden</translation>
    </message>
    <message>
      <source>BROKEN DOWN</source>
      <extracomment>site</extracomment>
      <translation>ARIZALI</translation>
    </message>
    <message>
      <source>Unload first, then load. Do not leave early: other vehicles and closures depend on it.</source>
      <extracomment>stops</extracomment>
      <translation>Önce indirin, sonra yükleyin. Erken hareket etmeyin: saatler diğer araçlara ve yol kapanmalarına göre belirlendi.</translation>
    </message>
    <message>
      <source>{distance} in all: {roads}</source>
      <extracomment>stops</extracomment>
      <translation>Toplam {distance}: {roads}</translation>
    </message>
    <message>
      <source>Stay until</source>
      <extracomment>stops</extracomment>
      <translation>Bekleme sonu</translation>
    </message>
    <message>
      <source>Hand {amount} over to {vehicle} (loads {time})</source>
      <extracomment>stops</extracomment>
      <translation>{vehicle} aracına devredin: {amount} (yükleme {time})</translation>
    </message>
    <message>
      <source>Take {amount} over from {vehicle} (due {time})</source>
      <extracomment>stops</extracomment>
      <translation>{vehicle} aracından devralın: {amount} (varış {time})</translation>
    </message>
    <message>
      <source>Arrived</source>
      <extracomment>stops</extracomment>
      <translation>Varıldı</translation>
    </message>
    <message>
      <source>No.</source>
      <extracomment>stops</extracomment>
      <translation>No</translation>
    </message>
    <message>
      <source>Place</source>
      <extracomment>stops</extracomment>
      <translation>Yer</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>stops</extracomment>
      <translation>İşlem</translation>
    </message>
    <message>
      <source>Weight</source>
      <extracomment>stops</extracomment>
      <translation>Ağırlık</translation>
    </message>
    <message>
      <source>Actual time, qty</source>
      <extracomment>stops</extracomment>
      <translation>Fiilî saat, miktar</translation>
    </message>
    <message>
      <source>Stops</source>
      <extracomment>stops</extracomment>
      <translation>Duraklar</translation>
    </message>
    <message>
      <source>Aboard: {cargo}</source>
      <extracomment>stops</extracomment>
      <translation>Araçta: {cargo}</translation>
    </message>
    <message>
      <source>Empty</source>
      <extracomment>stops</extracomment>
      <translation>Boş</translation>
    </message>
    <message>
      <source>As reported from the field</source>
      <extracomment>stops</extracomment>
      <translation>Sahadan bildirildiği gibi</translation>
    </message>
    <message>
      <source>Done, {time}</source>
      <extracomment>stops</extracomment>
      <translation>Tamamlandı, {time}</translation>
    </message>
    <message>
      <source>NO OPEN WAY to the next stop. Ask the coordinator.</source>
      <extracomment>stops</extracomment>
      <translation>Sonraki durağa AÇIK YOL YOK. Koordinatöre danışın.</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>stops</extracomment>
      <translation>Tamam</translation>
    </message>
    <message>
      <source>Leave</source>
      <extracomment>stops</extracomment>
      <translation>Hareket</translation>
    </message>
    <message>
      <source>Wait</source>
      <extracomment>stops</extracomment>
      <translation>Bekle</translation>
    </message>
    <message>
      <source>Expected {time}</source>
      <extracomment>stops</extracomment>
      <translation>Tahmini varış {time}</translation>
    </message>
    <message>
      <source>Unload</source>
      <extracomment>stops</extracomment>
      <translation>İndir</translation>
    </message>
    <message>
      <source>Load</source>
      <extracomment>stops</extracomment>
      <translation>Yükle</translation>
    </message>
    <message>
      <source>Stay here until your next order.</source>
      <extracomment>stops</extracomment>
      <translation>Yeni emre kadar burada kalın.</translation>
    </message>
    <message>
      <source>Vehicles with orders: {used} of {fleet}.</source>
      <extracomment>summary</extracomment>
      <translation>Görevli araç: {used} / {fleet}.</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <extracomment>summary</extracomment>
      <translation>{hours} sa {minutes} dk</translation>
    </message>
    <message>
      <source>Found</source>
      <extracomment>summary</extracomment>
      <translation>Bulunan</translation>
    </message>
    <message>
      <source>Share</source>
      <extracomment>summary</extracomment>
      <translation>Oran</translation>
    </message>
    <message>
      <source>Casualties</source>
      <extracomment>summary</extracomment>
      <translation>Yaralılar</translation>
    </message>
    <message>
      <source>Needed</source>
      <extracomment>summary</extracomment>
      <translation>İhtiyaç</translation>
    </message>
    <message>
      <source>Handed out</source>
      <extracomment>summary</extracomment>
      <translation>Dağıtılan</translation>
    </message>
    <message>
      <source>Goods</source>
      <extracomment>summary</extracomment>
      <translation>Malzemeler</translation>
    </message>
    <message>
      <source>How far this is from the best possible plan is not known.</source>
      <extracomment>summary</extracomment>
      <translation>Bu planın mümkün olan en iyi plandan ne kadar uzak olduğu bilinmiyor.</translation>
    </message>
    <message>
      <source>No plan can cut the waiting, weighted by priority, by more than {gap}.</source>
      <extracomment>summary</extracomment>
      <translation>Başka bir plan, önceliğe göre ağırlıklı beklemeyi en fazla {gap} azaltabilir.</translation>
    </message>
    <message>
      <source>This is the best possible plan.</source>
      <extracomment>summary</extracomment>
      <translation>Bu, mümkün olan en iyi plandır.</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <extracomment>summary</extracomment>
      <translation>{hours} sa</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <extracomment>summary</extracomment>
      <translation>{minutes} dk</translation>
    </message>
    <message>
      <source>Mean wait</source>
      <extracomment>summary</extracomment>
      <translation>Ortalama bekleme</translation>
    </message>
    <message>
      <source>Longest wait</source>
      <extracomment>summary</extracomment>
      <translation>En uzun bekleme</translation>
    </message>
    <message>
      <source>Half met by</source>
      <extracomment>summary</extracomment>
      <translation>Yarısı karşılanır</translation>
    </message>
    <message>
      <source>Last hand-out</source>
      <extracomment>summary</extracomment>
      <translation>Son dağıtım</translation>
    </message>
    <message>
      <source>Why, and where</source>
      <extracomment>summary</extracomment>
      <translation>Neden ve nerede</translation>
    </message>
    <message>
      <source>Shortfalls when the plan ends</source>
      <extracomment>summary</extracomment>
      <translation>Plan sonunda kalan eksikler</translation>
    </message>
    <message>
      <source>Busy nearest to {place}: {vehicles}</source>
      <extracomment>summary</extracomment>
      <translation>{place} yakınında meşgul olanlar: {vehicles}</translation>
    </message>
    <message>
      <source>Coordinator's summary</source>
      <extracomment>summary</extracomment>
      <translation>Koordinatör özeti</translation>
    </message>
    <message>
      <source>Field-hospital orders</source>
      <extracomment>summary</extracomment>
      <translation>Sahra hastanesi emirleri</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <extracomment>summary</extracomment>
      <translation>Hazırlayan</translation>
    </message>
    <message>
      <source>Approved by</source>
      <extracomment>summary</extracomment>
      <translation>Onaylayan</translation>
    </message>
    <message>
      <source>Set down to wait at {place}, {time}: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>Beklemek üzere indirildi ({place}, {time}): {cargo}</translation>
    </message>
    <message>
      <source>This takes what is done or pinned as given.</source>
      <extracomment>summary</extracomment>
      <translation>Yapılmış veya sabitlenmiş işler değişmez sayılmıştır.</translation>
    </message>
    <message>
      <source>In all, the hospitals can treat at most {most} of {needed}.</source>
      <extracomment>summary</extracomment>
      <translation>Hastaneler toplam {needed} kişiden en fazla {most} kişiyi tedavi edebilir.</translation>
    </message>
    <message>
      <source>In all, there is stock for {most} of the {needed} needed.</source>
      <extracomment>summary</extracomment>
      <translation>Toplam ihtiyaç {needed}, stok ise {most}.</translation>
    </message>
    <message>
      <source>Still there when the plan ends: {cargo}</source>
      <extracomment>summary</extracomment>
      <translation>Plan sonunda hâlâ orada: {cargo}</translation>
    </message>
    <message>
      <source>{distance} km</source>
      <extracomment>sketch</extracomment>
      <translation>{distance} km</translation>
    </message>
    <message>
      <source>N</source>
      <extracomment>sketch</extracomment>
      <translation>K</translation>
    </message>
    <message>
      <source>{name}, revision {number}</source>
      <extracomment>radio</extracomment>
      <translation>{name}, revizyon {number}</translation>
    </message>
    <message>
      <source>{amount} for {vehicle}</source>
      <extracomment>radio</extracomment>
      <translation>{vehicle} için {amount}</translation>
    </message>
    <message>
      <source>At {place}</source>
      <extracomment>radio</extracomment>
      <translation>Bulunduğunuz yer: {place}</translation>
    </message>
    <message>
      <source>Unload {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>İndir: {cargo}</translation>
    </message>
    <message>
      <source>Load {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>Yükle: {cargo}</translation>
    </message>
    <message>
      <source>Leave {time}</source>
      <extracomment>radio</extracomment>
      <translation>Hareket {time}</translation>
    </message>
    <message>
      <source>an estimated link</source>
      <extracomment>radio</extracomment>
      <translation>tahmini bir bağlantı</translation>
    </message>
    <message>
      <source>Stay at {place} until {time}</source>
      <extracomment>radio</extracomment>
      <translation>{place}: {time} saatine kadar bekleyin</translation>
    </message>
    <message>
      <source>{place} by {time} via {roads}</source>
      <extracomment>radio</extracomment>
      <translation>{place}, en geç {time}, {roads} üzerinden</translation>
    </message>
    <message>
      <source>{place} by {time}</source>
      <extracomment>radio</extracomment>
      <translation>{place}, en geç {time}</translation>
    </message>
    <message>
      <source>{vehicle} brings {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>{vehicle} getirir: {cargo}</translation>
    </message>
    <message>
      <source>{vehicle} takes {cargo}</source>
      <extracomment>radio</extracomment>
      <translation>{vehicle} alır: {cargo}</translation>
    </message>
    <message>
      <source>{amount} to {place}, then on to {final}</source>
      <extracomment>wording</extracomment>
      <translation>{amount}, hedef: {place}, oradan {final}</translation>
    </message>
    <message>
      <source>{amount} to {place}</source>
      <extracomment>wording</extracomment>
      <translation>{amount}, hedef: {place}</translation>
    </message>
    <message>
      <source>By rail</source>
      <extracomment>wording</extracomment>
      <translation>Demiryoluyla</translation>
    </message>
    <message>
      <source>By water</source>
      <extracomment>wording</extracomment>
      <translation>Su yoluyla</translation>
    </message>
    <message>
      <source>Fly</source>
      <extracomment>wording</extracomment>
      <translation>Uçuş</translation>
    </message>
    <message>
      <source>{road} (ESTIMATE: no known road)</source>
      <extracomment>wording</extracomment>
      <translation>{road} (TAHMİN: bilinen yol yok)</translation>
    </message>
    <message>
      <source>between {start} and {end}</source>
      <extracomment>wording</extracomment>
      <translation>{start} ile {end} arası</translation>
    </message>
    <message>
      <source>going from {start} to {end}</source>
      <extracomment>wording</extracomment>
      <translation>{start} çıkışlı, {end} yönü</translation>
    </message>
    <message>
      <source>north</source>
      <extracomment>wording</extracomment>
      <translation>kuzeye</translation>
    </message>
    <message>
      <source>north-east</source>
      <extracomment>wording</extracomment>
      <translation>kuzeydoğuya</translation>
    </message>
    <message>
      <source>east</source>
      <extracomment>wording</extracomment>
      <translation>doğuya</translation>
    </message>
    <message>
      <source>south-east</source>
      <extracomment>wording</extracomment>
      <translation>güneydoğuya</translation>
    </message>
    <message>
      <source>south</source>
      <extracomment>wording</extracomment>
      <translation>güneye</translation>
    </message>
    <message>
      <source>south-west</source>
      <extracomment>wording</extracomment>
      <translation>güneybatıya</translation>
    </message>
    <message>
      <source>west</source>
      <extracomment>wording</extracomment>
      <translation>batıya</translation>
    </message>
    <message>
      <source>north-west</source>
      <extracomment>wording</extracomment>
      <translation>kuzeybatıya</translation>
    </message>
    <message>
      <source>, </source>
      <extracomment>wording</extracomment>
      <translation>, </translation>
    </message>
    <message>
      <source>Road</source>
      <extracomment>wording</extracomment>
      <translation>Yol</translation>
    </message>
    <message>
      <source>to {place}</source>
      <extracomment>wording</extracomment>
      <translation>varış: {place}</translation>
    </message>
    <message>
      <source>SLOW</source>
      <extracomment>wording</extracomment>
      <translation>YAVAŞ</translation>
    </message>
    <message>
      <source>CLOSED</source>
      <extracomment>wording</extracomment>
      <translation>KAPALI</translation>
    </message>
    <message>
      <source>from {time}</source>
      <extracomment>wording</extracomment>
      <translation>{time} itibarıyla</translation>
    </message>
    <message>
      <source>until {time}</source>
      <extracomment>wording</extracomment>
      <translation>{time} saatine kadar</translation>
    </message>
    <message>
      <source>hazard zone {name}</source>
      <extracomment>wording</extracomment>
      <translation>tehlike bölgesi {name}</translation>
    </message>
    <message>
      <source>No stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>Stok yok</translation>
    </message>
    <message>
      <source>There is no stock of it that can be drawn on.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Kullanılabilecek stoku yok.</translation>
    </message>
    <message>
      <source>No hospital</source>
      <extracomment>shortfalls</extracomment>
      <translation>Hastane yok</translation>
    </message>
    <message>
      <source>No hospital treats their class after they are found.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Bulunmalarından sonra bu sınıfı tedavi eden hastane yok.</translation>
    </message>
    <message>
      <source>No vehicle can carry it</source>
      <extracomment>shortfalls</extracomment>
      <translation>Taşıyabilecek araç yok</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Filoda bunu taşıyabilecek araç yok.</translation>
    </message>
    <message>
      <source>No vehicle in the fleet can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Filoda onları taşıyabilecek araç yok.</translation>
    </message>
    <message>
      <source>No open way</source>
      <extracomment>shortfalls</extracomment>
      <translation>Açık yol yok</translation>
    </message>
    <message>
      <source>No open way leads here from a stock, for the vehicles that can carry it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Bunu taşıyabilen araçlar için stoktan buraya açık yol yok.</translation>
    </message>
    <message>
      <source>No open way leads from here to a hospital, for the vehicles that can carry them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Onları taşıyabilen araçlar için buradan hastaneye açık yol yok.</translation>
    </message>
    <message>
      <source>Too far for the time left</source>
      <extracomment>shortfalls</extracomment>
      <translation>Kalan süre için çok uzak</translation>
    </message>
    <message>
      <source>Even by the quickest open way, it cannot get here before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>En hızlı açık yoldan bile plan bitmeden buraya ulaşamaz.</translation>
    </message>
    <message>
      <source>Even by the quickest open way, they cannot reach a working hospital before the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>En hızlı açık yoldan bile plan bitmeden çalışan bir hastaneye ulaşamazlar.</translation>
    </message>
    <message>
      <source>The stock runs out</source>
      <extracomment>shortfalls</extracomment>
      <translation>Stok tükeniyor</translation>
    </message>
    <message>
      <source>All the stock that could get here in time is used up.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Buraya zamanında ulaşabilecek stokun tamamı kullanılıyor.</translation>
    </message>
    <message>
      <source>The hospitals are full</source>
      <extracomment>shortfalls</extracomment>
      <translation>Hastaneler dolu</translation>
    </message>
    <message>
      <source>Every hospital that they could reach in time is full from then until the plan ends.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Zamanında ulaşabilecekleri her hastane o andan plan sonuna kadar dolu.</translation>
    </message>
    <message>
      <source>Too little stock</source>
      <extracomment>shortfalls</extracomment>
      <translation>Stok yetersiz</translation>
    </message>
    <message>
      <source>Even if all the stock were handed out, this much would be missing, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Stokun tamamı dağıtılsa bile burada veya başka bir yerde bu kadarı eksik kalır.</translation>
    </message>
    <message>
      <source>Too little treatment capacity</source>
      <extracomment>shortfalls</extracomment>
      <translation>Tedavi kapasitesi yetersiz</translation>
    </message>
    <message>
      <source>Even with every hospital full, this many would be untreated, here or elsewhere.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Bütün hastaneler dolu olsa bile burada veya başka bir yerde bu kadar kişi tedavisiz kalır.</translation>
    </message>
    <message>
      <source>Capacity is placed elsewhere</source>
      <extracomment>shortfalls</extracomment>
      <translation>Kapasite başka yerde</translation>
    </message>
    <message>
      <source>This plan puts the treatment capacity at places that they cannot reach in time.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Bu plan tedavi kapasitesini zamanında ulaşamayacakları yerlere koyuyor.</translation>
    </message>
    <message>
      <source>No priority</source>
      <extracomment>shortfalls</extracomment>
      <translation>Öncelik yok</translation>
    </message>
    <message>
      <source>Its priority is 0, so the plan spends nothing on it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Önceliği 0 olduğundan plan buna kaynak ayırmıyor.</translation>
    </message>
    <message>
      <source>Their priority is 0, so the plan spends nothing on them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Öncelikleri 0 olduğundan plan onlara kaynak ayırmıyor.</translation>
    </message>
    <message>
      <source>Vehicles were busy</source>
      <extracomment>shortfalls</extracomment>
      <translation>Araçlar meşguldü</translation>
    </message>
    <message>
      <source>Vehicles that can carry it were busy with other work. Another plan might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Bunu taşıyabilen araçlar başka işlerle meşguldü. Başka bir plan getirebilir.</translation>
    </message>
    <message>
      <source>Vehicles that can carry them were busy with other work. Another plan might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Onları taşıyabilen araçlar başka işlerle meşguldü. Başka bir plan onları alabilir.</translation>
    </message>
    <message>
      <source>No vehicle was sent</source>
      <extracomment>shortfalls</extracomment>
      <translation>Araç gönderilmedi</translation>
    </message>
    <message>
      <source>No vehicle that can carry it was given orders. A longer solve might bring it.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Bunu taşıyabilen hiçbir araca görev verilmedi. Daha uzun bir hesaplama getirebilir.</translation>
    </message>
    <message>
      <source>No vehicle that can carry them was given orders. A longer solve might fetch them.</source>
      <extracomment>shortfalls</extracomment>
      <translation>Onları taşıyabilen hiçbir araca görev verilmedi. Daha uzun bir hesaplama onları alabilir.</translation>
    </message>
  </context>
</TS>
