export default { pieces: "pièce(s), unité(s)" };
