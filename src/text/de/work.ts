import type en from "../en/work";
import type { WordList } from "../vocabulary";

export default {
  machining: "*gedreht*, *andreh*, *zapfen*, *lagersitz*, *zeichnung*, *skizze*",
  keyway: "*passfeder*, *keilnut*",
  drilling: `*bohrung*, *bohrt*, *bohren*, *innengewinde*, *fräst*, *fräsen*, *fräsung*, *schlüsselfläch*,
    *einstich*, fase(n), *gefast*, *entgrat*`,
  coating: "*beschicht*, *verzink*, *brüni*, *eloxi*, *lackier*, *schwarz*",
  heatTreatment: "*nitrie*, *härtet*, *härten*, *glüh*, *vergüt*",
  grinding: "*schliff*, *schleif*, *polier*, *gerichtet*, richten*",
  certificate: "*zertifi*, *zeugnis*, *bescheinigung*, *protokoll*, *bericht*, *prüfung*, *prüft*, empb",
  assembly: "*montier*, *montage*",
  reducedBacklash: "*spielreduz*",
  preload: "*vor(ge)spann*",
  doubleNut: "*doppelmutter*",
  secondNut: "*ersatzmutter*, *sicherheitsmutter*, zweite(r)(n) mutter*",
  supportUnit: `*festlager*, *loslager*, *stehlager*, *flanschlager*, *kugellager*, *lagerung*, *lagerbo*,
    *lagereinheit*`,
  housing: "*gehäuse*, *halter*",
  coupling: "*kupplung*",
  motor: "*schrittmotor*, *handrad*",
  wipers: "*abstreifer*, *faltenbalg*",
  lubrication: "*gefettet*, *befett*, *schmier*",
  marking: "*gravier*, *gravur*, *beschrift*",
  stainless: "*rostfrei*, *edelstahl*, niro*, v2a, v4a",
  bronze: "*rotguss*",
} satisfies WordList<keyof typeof en>;
