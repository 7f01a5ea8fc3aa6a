format: 1
label: "6.50.5.29"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,5,-2,2,0,-1], [-2,-2,3,5,2,2], [-2,2,5,-3,-2,2], [-1,0,2,-2,5,-4], [0,-1,2,2,-4,-5]]
primitive: true
components: ["6.50.5.29"]
transpose: "6.50.5.29"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [2,-1,4,-3,-6,5], columns: [-2,1,-4,3,6,-5]}, {rows: [-6,-5,3,4,-2,-1], columns: [-6,-5,3,4,-2,-1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,-1,0], [-4,5,-2,2,0,-1], [-2,-2,3,5,2,2], [-2,2,5,-3,-2,2], [-1,0,2,-2,5,-4], [0,-1,2,2,-4,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [-6,-5,3,4,-2,-1]]
  cardinality: "11520"
- representative: [[-5,-3,-2,-2,-2,-2], [-3,5,-2,-2,2,2], [-2,-2,-1,4,0,5], [-2,-2,4,-1,5,0], [-2,2,0,5,1,-4], [-2,2,5,0,-4,1]]
  witness: {rows: [3,-4,-1,6,2,-5], columns: [-4,-3,-5,2,-6,1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
- representative: [[-5,-3,-2,-2,-2,-2], [-3,5,-2,-2,2,2], [-2,-2,4,-1,0,5], [-2,-2,-1,4,5,0], [-2,2,0,5,-4,1], [-2,2,5,0,1,-4]]
  witness: {rows: [3,-4,6,-1,2,-5], columns: [-4,-3,-5,2,1,-6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
- representative: [[-3,-5,-2,-2,-2,-2], [-5,3,-2,-2,2,2], [-2,-2,0,5,-1,4], [-2,-2,5,0,4,-1], [-2,2,-1,4,0,-5], [-2,2,4,-1,-5,0]]
  witness: {rows: [3,4,-1,6,-2,5], columns: [-3,-4,-6,1,-5,2]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
antisymmetric_subclasses: []
