format: 1
label: "6.37.5.8"
order: 6
weight: 37
max_entry: 5
representative: [[-5,-2,-2,-2,0,0], [-2,0,0,5,-2,-2], [-2,2,3,0,-2,4], [-2,3,2,0,4,-2], [0,-4,2,2,3,2], [0,-2,4,-2,-2,-3]]
primitive: true
components: ["6.37.5.8"]
transpose: "6.37.5.8"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-2,1,-5,6,3,-4], columns: [4,-6,-5,-1,3,2]}, {rows: [1,2,4,3,-6,-5], columns: [1,3,2,4,6,5]}]
transpose_witness: {rows: [1,4,2,3,-6,5], columns: [1,3,4,2,6,-5], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-2,0,0], [-2,2,0,3,-4,-2], [-2,0,5,0,2,-2], [-2,3,0,2,2,4], [0,-4,2,2,-2,3], [0,-2,-2,4,3,-2]]
  witness: {rows: [1,3,2,4,5,6], columns: [1,2,4,3,-6,5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,4,3,2,-6,-5]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,0,0], [-2,3,0,2,-4,-2], [-2,0,5,0,2,-2], [-2,2,0,3,2,4], [0,-4,2,2,-3,2], [0,-2,-2,4,2,-3]]
  witness: {rows: [1,3,2,4,-6,-5], columns: [1,3,4,2,-6,5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,4,3,2,-6,-5]]
  cardinality: "11520"
- representative: [[-4,-3,-2,-2,-2,0], [-3,4,-2,0,2,-2], [-2,-2,4,0,3,-2], [-2,0,0,2,2,5], [-2,2,3,2,-4,0], [0,-2,-2,5,0,-2]]
  witness: {rows: [3,-6,5,-2,-4,-1], columns: [-6,-3,-2,1,5,-4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [-5,3,2,4,-1,6]]
  cardinality: "11520"
- representative: [[-2,-5,-2,-2,0,0], [-5,2,0,0,-2,-2], [-2,0,-2,4,2,3], [-2,0,4,-2,3,2], [0,-2,2,3,2,-4], [0,-2,3,2,-4,2]]
  witness: {rows: [2,1,3,4,-6,5], columns: [1,-4,5,6,2,3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
antisymmetric_subclasses: []
