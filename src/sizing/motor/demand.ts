import { mechanismOf, type Part } from "../../catalog/part";
import { canBePreloaded, preloadDragOf } from "../../catalog/properties/preload";
import { backEfficiencyOf, efficiencyOf, inertiaDiameter, leadAngleOf } from "../../catalog/properties";
import { attempt, badInput, noData } from "../../errors";
import { withUnit } from "../../format";
import { backTorque, drivingTorque, loweringEfficiency, power, rpmAt } from "../../mechanics/drive";
import { shaftInertia } from "../../mechanics/shaft";
import { namedThreadOf } from "../checks/named-length";
import {
  axialWeight,
  type MotionOptions,
  motionPhases,
  type Move,
  type Phase,
  topSpeed,
} from "../load/motion";
import { preloadInForce } from "../options/preload";

/** A phase of the move at the motor's shaft. The torque counts positive outward, and is the same throughout. */
export interface MotorPhase extends Phase {
  readonly torqueNm: number;
}

/** All at the motor's shaft. */
export interface MotorDemand {
  readonly rpm: number;
  /** Of the screw and the moving mass, without the motor's own. */
  readonly inertiaKgM2: number;
  /** `undefined` where the motor's inertia is not given. */
  readonly inertiaRatio: number | undefined;
  readonly peakTorqueNm: number;
  readonly rmsTorqueNm: number;
  readonly holdingTorqueNm: number;
  /** Peak torque at top speed. */
  readonly powerKw: number;
  readonly phases: readonly MotorPhase[];
}

/** THK's method leaves the losses out of the accelerating torque, which only this efficient a screw can afford. */
const LOSSLESS_ACCELERATION_FROM = 0.9;

interface Screw {
  readonly leadMm: number;
  readonly efficiency: number;
  readonly inertiaKgM2: number;
  /** A sliding part's η′ where the load drives it. Other screws divide by η throughout, on the safe side. */
  readonly back?: { readonly holding: number; readonly lowering: number };
}

/** Lowering is hardest with high friction where the screw locks, and with low friction where it runs away. */
function backEfficiencies(part: Part, efficiency: number): Screw["back"] {
  if (mechanismOf(part) === "ball") return undefined;
  const running = loweringEfficiency(leadAngleOf(part), efficiency);
  const holding = Math.max(backEfficiencyOf(part), running);
  return { holding, lowering: -running > holding ? running : holding };
}

/** What the nut's preload adds to every turn. */
function nutDrag(screw: Part | number, { preload }: MotionOptions): number {
  // A size alone has no nut to ask about, and only a ball nut is preloaded.
  const hasBallNut = typeof screw !== "number" && "nut_form" in screw && mechanismOf(screw) === "ball";
  if (!preload && !hasBallNut) return 0;
  if (typeof screw === "number" || mechanismOf(screw) !== "ball")
    throw badInput(
      "Option preload needs a ball screw as the part. Give its drag in idle_torque; BALLSCREW.DRAG works it out.",
    );
  if (preload === "least" && !canBePreloaded(screw))
    throw noData(`Its maker lists no preload for ${screw.part}. Give preload as a force or a share of C.`);
  const preloadN = attempt(() => preloadInForce(screw, preload));
  if (typeof preloadN === "number") return preloadN && preloadDragOf(screw, preloadN);
  if (screw.isPreloadTooHigh) throw preloadN;
  throw noData(
    "The nut is preloaded, and without its rating its drag is not known. Give the option idle_torque.",
  );
}

function shaftLength(part: Part, { strokeMm }: Move): number {
  const { named_length_mm, lengthDoubt } = part;
  if (lengthDoubt) throw noData(`${lengthDoubt} The option screw_length settles it.`);
  const threadMm = namedThreadOf(part);
  if (!(strokeMm > threadMm!)) return named_length_mm ?? threadMm ?? strokeMm;
  throw badInput(
    `stroke is ${withUnit(strokeMm, "mm")}, but the screw's name gives a length of only ${withUnit(threadMm!, "mm")}.`,
  );
}

function screwOf(screw: Part | number, move: Move, options: MotionOptions): Screw {
  const { screw_inertia, screw_length } = options;
  if (screw_inertia !== undefined && screw_length !== undefined) {
    throw badInput("Options screw_inertia and screw_length are both given. Give one of them.");
  }
  if (typeof screw !== "number") {
    const { efficiency = efficiencyOf(screw) } = options;
    const inertiaKgM2 =
      screw_inertia ?? shaftInertia(inertiaDiameter(screw), screw_length ?? shaftLength(screw, move));
    return { leadMm: screw.lead_mm, efficiency, inertiaKgM2, back: backEfficiencies(screw, efficiency) };
  }
  const { efficiency } = options;
  if (efficiency !== undefined && screw_inertia !== undefined) {
    return { leadMm: screw, efficiency, inertiaKgM2: screw_inertia };
  }
  const missing = efficiency === undefined ? "efficiency" : "screw_inertia (SCREW.INERTIA gives it)";
  throw badInput(`Option ${missing} is required, since lead is a number and not a part.`);
}

function holdingTorque({ leadMm, efficiency, back }: Screw, loadN: number): number {
  return back ? backTorque(leadMm, loadN, back.holding) : drivingTorque(leadMm, loadN, efficiency);
}

/** What the nut's load asks of one screw, the force that accelerates the mass included. */
function loadTorque(screw: Screw, { direction, steadyLoadN, loadN }: Phase): number {
  const { leadMm, efficiency, back } = screw;
  if (direction === 0) return holdingTorque(screw, loadN);
  const isLowering = direction * steadyLoadN < 0 && direction * loadN < 0;
  if (back && isLowering) return backTorque(leadMm, loadN, back.lowering);
  return (
    drivingTorque(leadMm, steadyLoadN, efficiency) +
    drivingTorque(leadMm, loadN - steadyLoadN, efficiency < LOSSLESS_ACCELERATION_FROM ? efficiency : 1)
  );
}

/** What a move asks of the motor, by THK's method. `partOrLead` is a part or a bare lead in mm. */
export function motorDemand(partOrLead: Part | number, move: Move, options: MotionOptions = {}): MotorDemand {
  const screw = screwOf(partOrLead, move, options);
  const { motor_inertia = 0, gear_ratio = 1, gear_efficiency = 1, screws = 1 } = options;
  const { idle_torque = nutDrag(partOrLead, options) } = options;
  if (options.preload && options.idle_torque !== undefined)
    throw badInput(
      "Options preload and idle_torque are both given, but idle_torque holds the preload's drag too. Give one of them.",
    );
  const mmPerRadian = screw.leadMm / (2 * Math.PI);
  const atMotor = (screwTorqueNm: number): number => (screws * screwTorqueNm) / gear_ratio / gear_efficiency;

  const phases = motionPhases(move, options).map((phase) => {
    const radiansPerS2 = phase.accelerationMmS2 / mmPerRadian;
    const atScrew =
      loadTorque(screw, phase) + phase.direction * idle_torque + screw.inertiaKgM2 * radiansPerS2;
    return { ...phase, torqueNm: atMotor(atScrew) + motor_inertia * gear_ratio * radiansPerS2 };
  });
  const cycleS = phases.reduce((sum, { timeS }) => sum + timeS, 0);
  const peakTorqueNm = Math.max(...phases.map(({ torqueNm }) => Math.abs(torqueNm)));
  const rpm = rpmAt(screw.leadMm / gear_ratio, topSpeed(move));
  const inertiaKgM2 =
    (move.massKg * (mmPerRadian / 1000) ** 2 + screws * screw.inertiaKgM2) / gear_ratio ** 2;
  return {
    rpm,
    inertiaKgM2,
    inertiaRatio: motor_inertia > 0 ? inertiaKgM2 / motor_inertia : undefined,
    peakTorqueNm,
    rmsTorqueNm: Math.sqrt(
      phases.reduce((sum, { timeS, torqueNm }) => sum + torqueNm ** 2 * timeS, 0) / cycleS,
    ),
    holdingTorqueNm: atMotor(holdingTorque(screw, Math.abs(axialWeight(move, options)) / screws)),
    powerKw: power(peakTorqueNm, rpm),
    phases,
  };
}
