export default {
  quantity: `
    prix, coût, montant, remise, quantité, qté, poids, charge, effort, vitesse, avance, temps, durée,
    longueur, course, pas, diamètre, largeur, hauteur, couple`,
  number: "numéro",
  valid: "valable",
  thing: "produit, désignation, plan, matière, matériau, norme, groupe",
  place: "poste, repère, rep, ligne, étape, cas, cas de charge, niveau, indice",
};
