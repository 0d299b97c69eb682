import { t } from '../l10n';
import { dot, times, type Matrix } from '../mechanics/matrix';
import type { Equilibrium, Station } from '../mechanics/solve';
import { membersOf, type Member } from '../mechanics/structure';
import type { Solution } from '../rating/solution';
import { figure, list, step, type Step } from './step';

const rows = (matrix: Matrix): string => `[${matrix.map(list).join(' ')}]`;

/**
 * The solve at one station, for one load case. The pose takes a matrix to find, but it can be checked by hand: it gives
 * the loads on each shaft, and those balance the forces and moments.
 */
export function solveWorking(
  { machine }: Solution,
  { travelMm }: Station,
  { pose, reactions }: Equilibrium,
  bush: number,
): Step[] {
  const own = membersOf(machine, travelMm).filter(({ springs }) => springs.some((spring) => spring.bush === bush));
  const all = reactions.map(({ radialN, lateralN }) => list([radialN, lateralN])).join(' ');
  return [
    step(
      t('Pose of the carriage'),
      'q = (w; v; θr; θp; θy) = (Σ Bᵀ·A·B)⁻¹·(W + Σ Bᵀ·A·u); A = (F + I/k)⁻¹',
      'W = (ΣFz; ΣFy; Mr; Mp; My)',
      `${list(pose)} mm, rad`,
    ),
    ...own.flatMap((member) => memberWorking(member, pose, machine.beam !== undefined)),
    step(t('Loads on all bearings, which balance W'), 'f = (Pr; Pl)', `${all} N`, 'Σ Bᵀ·f = W'),
  ];
}

function memberName({ springs, plane }: Member): string {
  if (springs[0]?.kind === 'roll') return t('torque');
  if (plane.radial && plane.lateral) return t('in the plane {0}', list([plane.radial, plane.lateral]));
  return plane.radial ? t('radial') : t('lateral');
}

/** The springs of one shaft in one plane. Nothing if they carry nothing. */
function memberWorking(member: Member, pose: number[], bends: boolean): Step[] {
  const { springs, flexibility, stiffness, sag } = member;
  const moved = springs.map(({ row }) => dot(row, pose));
  const gaps = moved.map((mm, index) => mm - (sag[index] ?? 0));
  if (gaps.every((mm) => Math.abs(mm) < 1e-12)) return [];
  const loads = times(stiffness, gaps);
  const named = (label: string): string => `${label} (${memberName(member)})`;
  const units = springs.some(({ kind }) => kind === 'force')
    ? springs.some(({ kind }) => kind === 'tilt')
      ? 'N, N·mm'
      : 'N'
    : 'N·mm';
  const beam = step(
    named(t('Flexibility and sag of the shaft')),
    t('F for a unit load at each a, and u for its own weight, by beam theory'),
    `a = ${list(springs.map(({ atMm }) => atMm))} mm; F = ${rows(flexibility)}`,
    `u = ${list(sag)}`,
  );
  return [
    ...(bends ? [beam] : []),
    step(named(t('Movement at the bearings')), 'B·q', `B = ${rows(springs.map(({ row }) => row))}`, list(moved)),
    step(
      named(t('Loads on the bearings')),
      bends ? '(F + I/k)·f = B·q − u' : 'f = k·B·q',
      `k = ${list(springs.map((spring) => spring.stiffness))}${bends ? `; B·q − u = ${list(gaps)}` : ''}`,
      `f = (${loads.map((each) => figure(each)).join('; ')}) ${units}`,
    ),
  ];
}
