export default {
  nut: "nut(s)",
  nutCompound: "ballnut(s)",
  /** As in "double ball nut". */
  ball: "ball",
  double: "double",
  preloaded: "pre load*",
  flange: "*flang*",
  cylindrical: "*cylind*",
  /** May stand between a material and "nut". */
  shape: "flange(d), round, hex",

  // Materials
  plastic: `plastic*, polymer*, polyamid*, polyacetal, pom, delrin, acetal*, nylon*, nylatron, ertalon,
    ertalyte, ertacetal, pa6, pa66, pa12, peek, ptfe, teflon, pet, petp, petg, pla, abs, uhmw*, hdpe, resin,
    turcite, iglidur, iglide, drylin, dryspin, igus, printed`,
  bronze: "bronze*, gunmetal, cusn*",
  brass: "brass, copper, cuzn*",
  otherMetal: "steel, iron, aluminium*, aluminum, stainless",
};
