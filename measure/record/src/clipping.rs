//! Exact geometry in num-rational: cuts the triangles of a map into tiles, and adds up the areas.

use fastrand::Rng;
use num_rational::Ratio;

type Number = Ratio<i128>;
type Point = [Number; 2];

const TILE: i128 = 4096;

pub fn run(rng: &mut Rng) {
    for _ in 0..500 {
        let near = [(); 2].map(|()| rng.i128(0..256 * TILE));
        let triangle = [(); 3].map(|()| near.map(|at| Number::from(at + rng.i128(0..TILE))));
        // It is less than a tile across, so it meets at most one border each way.
        let [x, y] = near.map(|at| Number::from((at / TILE + 1) * TILE));
        let pieces = cut(&triangle, 0, x).into_iter().flat_map(|half| cut(&half, 1, y));
        assert_eq!(pieces.map(|piece| area(&piece)).sum::<Number>(), area(&triangle));
    }
}

fn edges(polygon: &[Point]) -> impl Iterator<Item = (&Point, &Point)> {
    polygon.iter().zip(polygon.iter().cycle().skip(1))
}

/// The parts of a convex polygon on each side of a border.
fn cut(polygon: &[Point], axis: usize, border: Number) -> [Vec<Point>; 2] {
    let side = |point: &Point| usize::from(point[axis] >= border);
    let mut parts = [Vec::new(), Vec::new()];
    for (from, to) in edges(polygon) {
        parts[side(from)].push(*from);
        if side(from) != side(to) {
            let along = (border - from[axis]) / (to[axis] - from[axis]);
            let crossing = [0, 1].map(|i| from[i] + along * (to[i] - from[i]));
            parts.iter_mut().for_each(|part| part.push(crossing));
        }
    }
    parts
}

fn area(polygon: &[Point]) -> Number {
    edges(polygon).map(|(p, q)| p[0] * q[1] - q[0] * p[1]).sum::<Number>() / 2
}
