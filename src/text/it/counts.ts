export default { pieces: "pz, pezzo, pezzi, unità" };
