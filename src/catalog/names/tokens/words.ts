import { MAKERS } from "../../../makers";
import { type Facts, type Kind, type Measure, phrases, type Role, type Rule, rule } from "./token";

// English, German, French and Italian, in capitals and without accents.

const noun = (kind: Kind, patterns: string): Rule => phrases(patterns, { role: "noun", facts: { kind } });
const detail = (facts: Facts, patterns: string): Rule => phrases(patterns, { role: "detail", facts });
const plain = (role: Role, patterns: string): Rule => phrases(patterns, { role });

function label(measure: Measure, patterns: string, pointsAhead: boolean = false): Rule {
  const [{ source }] = plain("label", patterns);
  return rule(String.raw`${source}\.?( ?[:=≈~]| (?:OF|IS|VON|DE|DI|DA)\b)?`, ([link]) => ({
    role: "label",
    measure,
    pointsAhead: pointsAhead || link !== undefined,
  }));
}

const COUNTS = [
  "SINGLE|ONE|EIN|UNE?|SIMPLE",
  "DOUBLE|DUAL|TWIN|TWO|ZWEI|DOPPEL|DEUX|DUE|DOPPIO",
  "TRIPLE|THREE|DREI|TROIS|TRE",
  "QUAD(?:RUPLE)?|FOUR|VIER|QUATRE|QUATTRO",
  "FIVE|FUE?NF|CINQ(?:UE)?",
  "SIX|SECHS|SEI",
];
const STARTS = "STARTS?|GAE?NG[A-Z]*|GG|FILETS?|FILETTI|ENTREES?|DEPARTS?|PRINCIPIO?";

/** A line that says "multi-start" and no number. */
export const SEVERAL = Infinity;

const OTHER_BRANDS = `NSK|SKF|EWELLIX|ISEL|IGUS|MISUMI|KURODA|KSS|PMI|THOMSON|NOOK|ROTON|STEINMEYER|KAMMERER|NEFF|KERK`;
const CATALOG_BRANDS = MAKERS.filter(({ tier }) => tier === "first" || tier === "more").map(({ name }) =>
  name.toUpperCase().replaceAll(" ", "|"),
);

export const WORD_RULES: readonly Rule[] = [
  // Guides and bushes have circulating balls too.
  plain(
    "other",
    `(?:PATTIN|CARRELL|GUID|CUSCINETT|MANICOTT|BOCCOL)[AEIO]_(?:LINEAR[EI]_)?A_RICIRCOLO
     KUGEL(?:UMLAUF(?:FUE?HR|WAGEN|BUE?CHS|EINHEIT|SCHLITTEN)[A-Z]*|ROLLEN?)`,
  ),
  noun(
    "ball",
    `BALL_(?:BEARING_|LEAD_)?(?:SCREW|NUT|SPINDLE)S? KUGEL_(?:GEWINDE|UMLAUF|ROLL|SPINDEL)(?![A-Z]*LAGER)[A-Z]* KGT KGS KUS
     (?:VIS|ECROUS?)_(?:A_)?(?:RECIRCULATION_DE_)?BILLES? RICIRCOLO(?:_(?:DI_)?SFERE)? VIT[EI]_A_SFER[AE]`,
  ),
  noun("stub", "STUB_ACME ACME_STUB"),
  noun("acme", "ACME"),
  noun(
    "trap",
    "TRAPEZ(?![A-Z]*(?:BLECH|LAGER|BOHRER))[A-Z]* TRAP TPN (?:DIN_103|ISO_290[1-4])(?:(?:-\\d)?:\\d{4})?",
  ),
  noun(
    "square",
    "SQ(?:UARE)?_THREAD(?:ED)? SQUARE(?=_(?:POWER_|LEAD_)?SCREW) (?:FLACH|RECHTECK)GEWINDE[A-Z]* FILET_CARRE FILETT[A-Z]+_QUADR[A-Z]+",
  ),
  noun(
    "any",
    `(?:LEAD|POWER|FEED|DRIVE|JACK)_SCREWS? LEAD_NUTS? (?:STEIL|GLEIT)?(?:GEWINDE|LEIT)(?:SPINDELN?|TRIEBE?) STEILGEWINDE
     VIS_(?:MERE|SANS_FIN(?!.*MODUL)|D'ENTRAINEMENT) VIT[EI]_(?:MADRE|SENZA_FINE(?!.*MODUL)|DI_MANOVRA) MADREVIT[EI]`,
  ),
  ...COUNTS.map((count, less) => detail({ starts: less + 1 }, `(?:${count})_(?:${STARTS})`)),
  rule(
    String.raw`(\d\d?)[ -]?(?:${STARTS})(?![A-Z])|(?:STARTS|GANGZAHL|PRINCIPI)(?: ?[:=] ?| )(\d\d?)(?![\d.]| ?MM)`,
    ([before, after]) => ({
      role: "detail",
      facts: { starts: Number(before ?? after) },
    }),
  ),
  detail({ starts: 2 }, "(?:DOUBLE|DUAL|TWIN)_LEAD(?!_SCREW|_NUT)"),
  detail(
    { starts: SEVERAL },
    String.raw`(?:MULTI(?:PLE)?|MEHR|PIU|QUAD)_(?:${STARTS}|LEAD) STARTS? \dST (?!LINKS|RECHTS)[A-Z]{3,6}GAE?NGIG[A-Z]* FAST_TRAVEL HIGH_HELIX`,
  ),
  // "Y left" is a place on the machine.
  plain(
    "filler",
    String.raw`[XYZ]\d?_(?:AXIS|ACHSE)?_(?:LEFT|RIGHT|LINKS|RECHTS) (?:LEFT|RIGHT)_(?:SIDE|[XYZ])`,
  ),
  detail(
    { hand: "LH" },
    String.raw`L\.?H LEFT(?:_HAND(?:ED)?)? LINKS[A-Z]* (?:PAS_A_)?GAUCHE SINISTR[A-Z]+ SX(?!_\d+X)`,
  ),
  detail(
    { hand: "RH" },
    String.raw`R\.?H RIGHT(?:_HAND(?:ED)?)? RECHTS[A-Z]* (?:PAS_A_)?DROITE? DESTR[A-Z]+ DX`,
  ),
  detail({ hand: "LH" }, "L$"),
  detail({ process: "ground" }, "GROUND GESCHLIFFEN[A-Z]* RECTIFIEE?S? RETTIFICAT[AEIO]"),
  detail({ process: "rolled" }, "ROLLED GEROLLT[A-Z]* ROULEE?S? RULLAT[AEIO]"),
  rule(String.raw`(CT?(?:10|[013578])|IT[1357]|G[579])(?![\dA-Z])`, ([accuracy]) => ({
    role: "detail",
    facts: { accuracy },
  })),
  rule(`(${CATALOG_BRANDS.join("|")}|${OTHER_BRANDS})(?![A-Z])`, ([brand]) => ({
    role: "detail",
    facts: { brand },
  })),

  plain("support", String.raw`[BEF][KF](?:_?\/?[BEF]F)?_\d\d(?!\d) [BEF]K\/?[BEF]F`),
  plain("unknown", String.raw`MICRO_PAS(?:S[IO])? (?:CA|APPROX|MAX|ENV)\.`),
  plain("filler", "BEARING_(?:BRONZE|STEEL) (?:END|ENDEN?)_(?:MACHIN|BEARBEIT)[A-Z]* THREADED_(?:ROD|BAR)S?"),
  plain(
    "accessory",
    String.raw`COUPL[A-Z]+ BEARINGS? HOUSINGS? BRACKETS? HOLDERS? MOUNTS? SUPPORT[SOI]? PILLOW SEATS? COLLARS? COVERS? TAPS? GREASE
     HAND_WHEELS? KNOBS? ADAPT[EO]RS? SPACERS? LOCK_NUTS? BLOCKS?(?!_NUT) [A-Z]*(?:KUPPLUNG|LAGER|GEHAE?USE|HALTER|BOCK|AUFNAHME|BOHRER)[A-Z]*
     ACCOUPLEMENTS? ROULEMENTS? PALIERS? BOITIERS? TARAUDS? GIUNT[OI] CUSCINETT[OI] PORTA_CHIOCCIOL[AE] K[FP]L?0\d+ DSG\d+H?`,
  ),
  plain(
    "other",
    String.raw`NEMA_\d+ [A-Z]*MOT(?:OR|EUR)[A-Z]* STEPPERS? SERVOS? PAS_A_PAS PASSO_PASSO RAILS? EXTRUSIONS? [A-Z]*PROFIL[A-Z]* [TV]_SLOT
     BELTS? PULLEYS? BOLTS? WASHERS? CNC_1610 [2-9]0[1-9]0_(?:ROUTER|CNC|FRAME) BALLS CATALOG[A-Z]* KATALOG EDITION TORX LED TUBES? LAMPS? SMOOTH_RODS? [A-Z]*(?:SCHIENE|RIEMEN|SCHRAUBE|FUE?HRUNG)[A-Z]*
     COURROIES? POULIES? CINGHI[AE] PULEGGI[AE] GUID[AE]S? (?:MGN|HG[RHW]|SBR|GT|HTD)_\d+[A-Z]*`,
  ),
  phrases("SPINDELN?", { role: "hint", facts: { kind: "any" } }),
  plain("hint", "(?:FLANSCH|SPINDEL)?MUTTERN? NUTS? ECROUS? CHIOCCIOL[AE] SCREWS? SPINDLES? VIS VIT[EI]"),

  label(
    "aside",
    "(?:THREAD(?:ED)?|TRAVEL|STROKE|NUT)_LENGTH TRAVEL(?!_PER|_DIST) STROKE HUB VERFAHRWEG GEWINDELAE?NGE COURSE CORSA JOURNALS? BORE ZAPFEN",
  ),
  label(
    "aside",
    "(?:ROOT|MINOR|CORE|PITCH|BALL|FLANGE|NUT)_DIA(?:METER)? KERNDURCHMESSER LEAD_(?:ACCURACY|ERROR|ANGLE|TIME)",
  ),
  label("diameter", "DIAM[A-Z]* DIA OD DURCHMESSER"),
  label("diameter", String.raw`Ø D(?=_=?_\d)(?![1-9]_=)`, true),
  label("lead", "LEAD TRAVEL_(?:DISTANCE_)?PER_(?:TURN|REV[A-Z]*) PH(?=_=?_\\d) AVANCE AVANZAMENTO"),
  label("pitch", "(?:THREAD_)?PITCH TEILUNG"),
  label("step", "(?:GEWINDE|SPINDEL)?STEIGUNG STG (?:DE_)?PAS PASSO"),
  label("tpi", "TPI THREADS_(?:PER|\\/)_IN(?:CH)?"),
  label(
    "length",
    "(?:OVERALL_|TOTAL_)?LENGTH (?:GESAMT)?LAE?NGE LONGUEUR LUNGHEZZA LUNG[AO] (?:DE_)?LONG LANG LG OAL",
  ),
  label("length", String.raw`L(?=_[=:≈~]?_\d)`, true),

  plain("with", "WITH W\\/ INCL[A-Z]* INKL[A-Z]* PLUS AND MIT UND AVEC ET CON"),
  plain("for", "FOR FITS? FUE?R POUR PER"),
  plain("or", "OR ODER BZW OU OPPURE VS"),
  plain(
    "filler",
    "[XYZ]_(?:AXIS|ACHSE) (?:AXE|ASSE)_[XYZ] AXIS THE AN? OF DE DI NACH X THREAD(?:S|ED)? GEWINDE[A-Z]* RODS? TIGES? FILETEES? BARRA FILETTATA [789][EH] [LR](?=-) CLASS GRADE METRIC",
  ),
];
