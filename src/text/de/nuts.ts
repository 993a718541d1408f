import type en from "../en/nuts";
import type { WordList } from "../vocabulary";

export default {
  nut: "(flansch)(spindel)mutter(n)",
  nutCompound: "*mutter(n)",
  double: "doppel",
  preloaded: "vorgespannt*, vorspannung*",
  flange: "*flansch*",
  cylindrical: "*zylind*, *zilind*",

  // Materials
  plastic: "kunststoff*, plastik*, gedruckt*",
  bronze: "rg7, rotguss*",
  brass: "messing*, kupfer*",
  otherMetal: "stahl*, edelstahl*, grauguss*, gusseisen*, gg25",
} satisfies WordList<keyof typeof en>;
