export default {
  pieces: "pc(s), piece(s), pce(s), unit(s), off, ea",
};
