import { normalize } from "./normalize";

/**
 * The few words that a parts list needs from further languages, by the word that takes their place. An entry ends with
 * `*` where any letters may follow. Italian lends `passo`, which is the lead or the pitch, and German lends `Spindel`.
 */
const GLOSSARY: Readonly<Record<string, string>> = {
  "ball screw": `швп, кгп, шарико винтов*, шариковинтов*, кулько гвинтов*, 滚珠丝杆, 滚珠丝杠, 滚珠螺杆, 滾珠螺桿,
    滾珠絲桿, 滾珠絲槓, 滚珠螺母, ボールねじ, ボールネジ, ボールスクリュー, 볼스크류, 볼 스크류, 볼스크루, 볼나사, บอลสกรู,
    ενσφαιρ* κοχλι*, σφαιρικ* κοχλι*, σφαιροκοχλι*, κοχλι* με μπιλι*, husillo* de bolas, husillo* a bolas,
    tornillo* de bolas, fuso* de esfera*, śrub* kulow*, kuličkov* šroub*, kogelomloopspindel*, kulskruv*, vidalı mil*`,
  "lead screw": `ходов* винт*, винт* ходов*, ходов* гвинт*, 丝杆, 丝杠, 絲桿, 絲槓, 导螺杆, 送りねじ, 送りネジ,
    リードスクリュー, 리드스크류, 리드 스크류, ลีดสกรู, κοχλι* κινησ*, tornillo* de avance, tornillo* sin fin`,
  trapezoidal:
    "трапецеидальн*, трапеци*, трапеці*, 梯形, T型, 台形ねじ, 台形ネジ, 사다리꼴, τραπεζοειδ*, trapesskru*, trapetsskruv*",
  "threaded rod": "шпильк*, 全ねじ, 寸切り, 牙条, ντιζα, varilla* roscada*, barra* roscada*, draadeind*",
  spindel: "husillo*, fuso, fusos",
  spindle: "винт, винты, винта, гвинт, 螺杆, 螺桿, κοχλι*",
  screw: "ねじ, ネジ, 스크류, 螺丝",
  "double nut": "двойн* гайк*, 双螺母, 雙螺帽, ダブルナット",
  nut: "гайк*, гаек, 螺母, 螺帽, ナット, 너트, παξιμαδ*, περικοχλι*, tuerca*, porca*, castanha*, nakrętk*",
  brass: "латун*, 黄铜, 铜, 真鍮, latón, latão",
  plastic: "пластик*, капролон*, 塑料, 樹脂, plástico",

  lead: "ход винта, ход резьбы, 导程, 導程, 每圈, 每转, リード, 리드, avanço",
  pitch: "螺距, 牙距, ピッチ, 피치",
  passo: "шаг, шагом, крок, βημα, paso, skok, stoupání, spoed, hatve",
  diameter: "диаметр*, діаметр*, 直径, 直徑, 外径, 軸径, 직경, διαμετρ*, diámetro, średnic*",
  length:
    "длин*, довжин*, 长度, 長度, 总长, 全长, 全長, 長さ, 길이, μηκ*, longitud, comprimento, długoś*, délka",
  stroke: "ход, 行程, ストローク, 스트로크, διαδρομ*",
  lh: "лев*, ліва, лівий, 左旋, 左牙, 反牙, 左ねじ, 左ネジ, αριστεροστροφ*, rosca izquierda, rosca esquerda",
  with: "с, з, 带, 帶, 含, 配, με",
  without: "без, 不带, 不含, χωρις",
  not: "не, 非",
  for: "для, 用于, 适用, για",
  or: "или, або, 或",
  mm: "мм, 毫米, χιλ",
  cm: "см, 厘米",
  per: "por",
  rev: "об, оборот, volta, vuelta",
  "/rev": "/圈, /转",
  pcs: "шт, τεμ",
  tr: "тр",
  t: "т",
  m: "м",
  ø: "ф",

  housing: `корпус*, держател*, кронштейн*, креплени*, 螺母座, 螺帽座, 固定座, 支架, ブラケット, ハウジング, ホルダ, 하우징,
    βαση, soporte*, suporte*`,
  support: "опор*, 支撑座, 支撐座, サポートユニット, 서포트",
  bearing:
    "подшипник*, підшипник*, 轴承, 軸承, 軸受, ベアリング, 베어링, ρουλεμαν, rodamiento*, rolamento*, łożysk*",
  coupling:
    "муфт*, 联轴器, 聯軸器, カップリング, 커플링, κομπλερ, acoplador*, acople*, acoplamento*, sprzęgł*",
  motor: "двигател*, мотор*, 电机, 馬達, モータ, 모터, κινητηρ*, paso a paso",
  rail: "рельс*, направляющ*, 导轨, 導軌, 滑轨, リニアガイド",
  profile: "профил*, 型材, アルミフレーム, προφιλ",
  belt: "ремень, ремня, 同步带, 皮带, ベルト",
  bolt: "болт*, 螺栓, 螺钉, ボルト",
  catalog: "артикул, каталог*",
};

/** These scripts put no space between words, or join endings to them. */
const UNSPACED = /[\u0e00-\u0e7f\u1100-\u11ff\u2e80-\ud7ff]/;
const LETTER = String.raw`[a-z\u00c0-\u052f]`;

/** Begins the word after a year, in capitals. */
export const YEAR_WORD = /^(?:[年년]|Г$|ГОД)/;

const ENTRIES = Object.entries(GLOSSARY)
  .flatMap(([meaning, words]) => words.split(",").map((word) => ({ meaning, word: normalize(word) })))
  .sort((a, b) => b.word.length - a.word.length);

type Entry = (typeof ENTRIES)[number];

/** Each entry is a group of its own, after the group for what stands before it. */
function translator(entries: Entry[], before: string, after: string, pad: string): (text: string) => string {
  const groups = entries.map(({ word }) => `(${word.replaceAll("*", `${LETTER}*`).replaceAll(" ", "[ -]")})`);
  const pattern = new RegExp(`(${before})(?:${groups.join("|")})${after}`, "g");
  return (text) =>
    text.replace(pattern, (_, mark: string, ...found: unknown[]) => {
      const { meaning } = entries[found.findIndex(Boolean)]!;
      return `${mark}${pad}${meaning}${pad}`;
    });
}

const [START, END] = [`^|(?!${LETTER}).`, `(?!${LETTER})`];
const spaced = ENTRIES.filter(({ word }) => !UNSPACED.test(word));
const fromSpaced = translator(spaced, START, END, "");
const fromAscii = translator(
  spaced.filter(({ word }) => isAscii(word)),
  String.raw`\b`,
  END,
  "",
);
const fromUnspaced = translator(
  ENTRIES.filter(({ word }) => UNSPACED.test(word)),
  "",
  "",
  " ",
);

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Like `normalize`, with the words of further languages replaced by ours. */
export function normalizeAndTranslate(text: string): string {
  const line = normalize(text);
  if (isAscii(line)) return fromAscii(line);
  const translated = fromUnspaced(fromSpaced(line.replace(/[、。]/g, ", ")));
  return translated.replace(/ {2,}/g, " ");
}
