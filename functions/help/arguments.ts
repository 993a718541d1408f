// The descriptions of arguments that several files of help share.

export const HOURS = "Required life in running hours.";
export const LEAD = "Travel per turn.";
export const LEAD_OR_PART = "Travel per turn (pitch × starts), or a part.";
export const LOAD = "Axial load.";
export const MOUNTING =
  "The bearings at the two ends. There is no default: it changes a result up to 16-fold.";
export const NUT_AREA = 'The nut\'s length, its bearing area ("2120 mm2"), or a Conti nut type or code.';
export const OPTIONS = 'A two-column range of names and values, or text such as "name=value; name=value".';
export const OWN_PARTS =
  "Your table of other makers' screws, with its header. The Size tab inserts a blank one.";
export const PART_NAME = "A catalog part, or the name of a row in own_parts.";
export const SPAN = "Longest free length of the shaft between its bearings.";
export const SPEED = "Linear speed of the nut.";
export const THREAD =
  'A thread such as "Tr30x6", "1/2-10 Acme" or "Sq 25x5", or a Conti nut code such as "FTN 30 AR".';
export const TORQUE = "Torque on the screw.";
export const TRAVEL = "Useful travel.";
export const UNSIGNED_LOAD = "Axial load. Its sign does not matter.";
