/** The vocabulary by which a part number is told from its look-alikes. */

const latin = (words: string): string =>
  `(?<![a-zà-ÿ])(?:${words.trim().split(/\s+/).join('|').replaceAll('_', ' ?')})(?:e?s|e?n)?(?![a-zà-ÿ])`;

/** Stainless inch ball bearings are numbered SR2 to SR1810. */
const BALL_BEARING = `(?<!linear )${latin('ball_bearing')}`;

const BEARING = [
  // Not "load-bearing", "bearing in mind", nor the navigator's "bearing 270".
  '(?<!load[ -]|true |magnetic |relative |no |interest[ -])' +
    latin('bearing') +
    '(?! in mind| \\d{3}\\b|[ =:]*\\d+(?:\\.\\d+)? ?(?:°|deg))',
  latin(`bush bushing topball slide_rotary linear_ball ball_guide pillow_block slide_unit felt_seal shaft_support
    [a-zä]*(?:kugel|linear|gleit|wälz|hub)lager [a-z]*(?:kugel|linear|hub|führungs|lager)b[uü]chse filzdichtung douille roulement palier`),
  'ブッシュ|ブシュ|軸受|ベアリング|スライドロータリー|トップボール|フェルトシール|轴承|軸承|衬套',
].join('|');

/** Described as one of these, even a distinctive number is not ours. */
const ELECTRONIC = [
  latin(`diode schottky rectifier zener mosfet fet igbt transistor thyristor triac capacitor resistor inductor
    regulator smd dio gleichrichter kondensator widerstand condensateur redresseur`),
  'ダイオード|トランジスタ|コンデンサ|抵抗|整流|二极管|晶体管|电容|电阻',
].join('|');

/** Fields with codes like ours. One such word outweighs a bearing word in the same breath. */
const UNRELATED = [
  latin(`register reg bit bitfield mask flag irq interrupt gpio opcode define firmware
    corpus dataset nist eer evaluation moving_average ema rsi runge kutta solve solver integrator ode method
    ticket issue jira requirement shall route highway road aircraft cirrus nissan rifle compass heading azimuth gps waypoint
    lm_guide roller_way linear_way strain_relief radius`),
  '\\b0x[0-9a-f]+\\b|レジスタ|寄存器',
].join('|');

const DEVICE = [
  latin(`motor servo stepper actuator engine gearbox sensor encoder probe thermistor thermocouple thermostat gauge meter switch
    relay relais fuse battery coin_cell button_cell batterie pile connector cable wire led lamp fan pump valve camera module pcb board
    chip controller driver supply converter transformer receiver radio antenna tracker headphone speaker microphone
    screw bolt nut washer spring belt magnet filter rail guideway
    puller heater tester tool kit adhesive glue resin rubber silicone paint pin indicator
    moteur capteur vis schraube schalter kabel schiene`),
  '\\b\\d+(?:\\.\\d+)? ?(?:v|vdc|vac|ma|uf|nf|ohm)\\b',
  'モーター?|センサー?|スイッチ|電池|電源|リレー|レール|ねじ|ボルト|电机|传感器|开关|电池|电源|导轨',
].join('|');

const HOLDER = [
  latin('holder mount bracket housing adapter clamp spacer cover cap jig fixture halter halterung gehäuse'),
  'ホルダー?|ブラケット|ハウジング|カバー|支架',
].join('|');

const PLACE = [
  latin(`axis axes guide slide slider linear rotary stroke carriage gantry shaft rod spindle roller idler table plate arm lift
    stage head left right front rear upper lower top bottom side end spare mechanical seal sealed flange block
    achse welle führung schlitten links rechts axe arbre guidage chariot`),
  '軸|ガイド|側|シャフト|轴|导向',
].join('|');

/** What a phrase is about: a rotary or any other bearing, an electronic part, another field, another device, a thing that holds a part, or a place in a machine. */
export type Topic = 'ball-bearing' | 'bearing' | 'electronic' | 'unrelated' | 'device' | 'holder' | 'place';

const TOPICS: Topic[] = ['ball-bearing', 'bearing', 'electronic', 'unrelated', 'device', 'holder', 'place'];
const KEYWORD = new RegExp(
  [BALL_BEARING, BEARING, ELECTRONIC, UNRELATED, DEVICE, HOLDER, PLACE].map((words) => `(${words})`).join('|'),
  'g',
);
const PHRASE_BREAK =
  /[,;()[\]|#、。]|\/[/*]|\. | - | — |\b(?:for|on|in|of|with|near|at|to|by|from|under|beside|behind|and|für|mit|pour|avec|de|du)\b(?! mind)/;

/** Lower case, with `motorBush` and `motor_bush` as two words. */
function asWords(text: string): string {
  return (/[a-z][A-Z]|_/.test(text) ? text.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ') : text).toLowerCase();
}

/** The last noun names the thing: a "motor bush" is a bush, and a "bearing sensor" is a sensor. */
function topicOfPhrase(phrase: string): Topic | undefined {
  let topic: Topic | undefined;
  KEYWORD.lastIndex = 0;
  for (let match = KEYWORD.exec(phrase); match; match = KEYWORD.exec(phrase)) {
    const next = TOPICS[match.findIndex((group, index) => index > 0 && group) - 1];
    if (next === 'unrelated') return next;
    const onlyQualifies = next === 'place' ? topic && topic !== 'device' : next === 'device' && topic === 'electronic';
    if (!onlyQualifies) topic = next;
  }
  return topic;
}

/** The first topic that names a thing; failing that, a place. */
function firstTopic(phrases: string[]): Topic | undefined {
  let place: Topic | undefined;
  for (const phrase of phrases) {
    const topic = phrase.length > 1 ? topicOfPhrase(phrase) : undefined;
    if (topic && topic !== 'place') return topic;
    place ??= topic;
  }
  return place;
}

const phrasesOf = (text: string): string[] => asWords(text).split(PHRASE_BREAK);

export function topicOf(text: string): Topic | undefined {
  return firstTopic(phrasesOf(text));
}

/** The topic of the words around a token: its own phrase first, then those after it, then those before. */
export function topicAround(before: string, after: string): Topic | undefined {
  const [earlier, later] = [phrasesOf(before), phrasesOf(after)];
  const own = `${earlier.pop() ?? ''} ${later.shift() ?? ''}`;
  const ownTopic = topicOfPhrase(own);
  if (ownTopic && ownTopic !== 'place') return ownTopic;
  const others = [...later, ...earlier.reverse()];
  return others.some((phrase) => topicOfPhrase(phrase) === 'unrelated')
    ? 'unrelated'
    : (firstTopic(others) ?? ownTopic);
}

/** "Housing for SRE20" refers to the part without being it. */
export function isReference(before: string, after: string): boolean {
  return (
    /\b(?:for|in|into|on|with|fits|holds|suits|replaces|was|of|für|pour)\s+(?:(?:the|an?|NB|\d+ ?x)\s+)*$/i.test(
      before,
    ) || /^\s?用/.test(after)
  );
}

const NB_IN_FULL = /nippon ?bearing|^nippon$|日本(?:ベアリング|轴承|軸承)/i;

/** Whether a cell that holds a maker's name holds this one. */
export function isMaker(cell: string, maker: string): boolean {
  const text = cell.normalize('NFKC');
  if (maker === 'NB') return /(?:^|[^a-z])N\.?B(?![a-z])/i.test(text) || NB_IN_FULL.test(text);
  const firstWord = (name: string): string =>
    name
      .trim()
      .toLowerCase()
      .split(/[\s,.]/, 1)[0] ?? '';
  return firstWord(text) === firstWord(maker);
}

/** Whether running text names the maker of a token. "NB:" is nota bene, and NB-IoT a radio. */
export function namesMaker(before: string, after: string, maker: string): boolean {
  if (maker !== 'NB') return before.toLowerCase().trimEnd().endsWith(maker.toLowerCase());
  const around = `${before} ${after}`;
  return (
    /\bNB(?:['’]s|製)?[ _-]?(?:[a-z]+ ){0,3}["'`*]*$/.test(before.replace(/\bNB (?:the|that|this|see|do|use)\b/, '')) ||
    /["'(]NB["')]|(?:\bby|\bfrom|\b(?:maker|manufacturer|mfr|brand) ?[:=]?) ?NB\b(?![-:])|NB製/.test(around) ||
    (/^["'`*]*[ ,]+NB(?:$|[ ,;.)])/.test(after) && !/^\W*NB [a-z]/.test(after)) ||
    NB_IN_FULL.test(around)
  );
}

const OTHER_MAKERS =
  'THK|IKO|NSK|NTN|SKF|INA|FAG|PMI|HIWIN|TBI|Thomson|Rexroth|Schaeffler|Ewellix|Igus|Samick|Nippon Thompson|Schneeberger|PBC Linear|Toshiba|Vishay|Onsemi|Infineon|Diodes Inc|Taiwan Semi\\w*|Panjit|CubeMars|T-Motor';
const OTHER_MAKER = new RegExp(
  `(?<!(?:replaces?|instead of|was|like|not|or|equivalent(?: to| of)?|alt\\w*:?) )\\b(?:${OTHER_MAKERS})\\b(?! (?:equiv|compat|shaft))`,
  'i',
);

export function namesOtherMaker(text: string): boolean {
  return OTHER_MAKER.test(text);
}

const OBJECTION = new RegExp([ELECTRONIC, UNRELATED, DEVICE, `\\b(?:${OTHER_MAKERS.toLowerCase()})\\b`].join('|'));

/** False only if no word in the text could speak against a part number. */
export function mayObject(text: string): boolean {
  return OBJECTION.test(asWords(text));
}

/** What people write in a maker's cell when they name none. */
export function isAnyMaker(cell: string): boolean {
  return /^(?:any|generic|various|unknown|none|misc|standard|oem|buy|bought|purchased?|make|cots|stock|beliebig|divers|任意|不問)$/i.test(
    cell,
  );
}

export function sellsElectronics(supplier: string): boolean {
  return /digi-?key|mouser|lcsc|farnell|newark|jlcpcb|arrow|秋月/i.test(supplier);
}
