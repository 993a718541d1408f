export default {
  cut: "(zu)schnitt, sägeschnitt, trennschnitt, säge(n), trennen, ablängen",
  machining: "(end)bearbeitung, endenbearbeitung",
  assembly: "montage",
  backlash: "spielarm, spielreduzierung",
  likeCut: `
    schni*, *sägeschni*, *trennschni*, *zuschn*, *zuschi*, säge*, saege*, *abläng*, *ablaeng*, trenne*,
    trennu*, trennk*`,
  likeMachining: "*bearbeit*",
  likeAssembly: "*montag*, *montier*",
  likeBacklash: "spiel*",
  charge: "kosten, pauschale, zuschlag, aufpreis, preis, gebühr",
  per: "pro, je",
  perWhat: "schnitt, stück",
  for: "für",
  accuracy: "genauigkeit, klasse",
  goods: `
    vor ort, *öl, *blatt, *scheibe, *werkzeug, *satz, *platte, *hülse, *hilfe, *fett, *abstreifer, *lager,
    *gehäuse, *anleitung, *material`,
  accessoryFor: "für, zu",
  screwOrNut: "*mutter*, *spindel*",
  screw: "spindel",
  nut: "mutter",
  left: "links*",
  besideItem:
    "stange(n), meterware, lfm, je, (rund)(steil)(gleit)gewindespindel, (ersatz)(einzel)(flansch)(lauf)mutter",
  screwWithNut: "*trieb, komplett, satz",
  ditto: "dto(.), staffel(preis)",
};
