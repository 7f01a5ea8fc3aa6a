format: 1
label: "6.40.4.7"
order: 6
weight: 40
max_entry: 4
representative: [[-4,-3,-3,-2,-1,-1], [-3,-2,4,1,1,3], [-3,4,-2,1,3,1], [-2,1,1,4,-3,-3], [-1,1,3,-3,2,-4], [-1,3,1,-3,-4,2]]
primitive: true
components: ["6.40.4.7"]
transpose: "6.40.4.7"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-5,-6,-1,2,3], columns: [-4,5,6,1,-2,-3]}, {rows: [1,3,2,4,6,5], columns: [1,3,2,4,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-2,-1,-1], [-3,-2,4,1,1,3], [-3,4,-2,1,3,1], [-2,1,1,4,-3,-3], [-1,1,3,-3,2,-4], [-1,3,1,-3,-4,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,4,6,5]]
  cardinality: "11520"
- representative: [[-4,-3,-3,-2,-1,-1], [-3,4,-2,1,1,3], [-3,-2,4,1,3,1], [-2,1,1,4,-3,-3], [-1,1,3,-3,-4,2], [-1,3,1,-3,2,-4]]
  witness: {rows: [1,2,3,4,6,5], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,4,6,5]]
  cardinality: "11520"
- representative: [[-3,-4,-3,-2,-1,-1], [-4,3,1,-1,-3,2], [-3,1,2,-1,4,-3], [-2,-1,-1,3,3,4], [-1,-3,4,3,-2,-1], [-1,2,-3,4,-1,-3]]
  witness: {rows: [-5,-2,1,3,-4,-6], columns: [3,-6,-4,5,-1,2]}
  saut_order: "4"
  saut_generators: [[6,-4,3,-2,5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-3,-3,-1,-1], [-4,2,-1,-1,3,3], [-3,-1,1,3,-4,2], [-3,-1,3,1,2,-4], [-1,3,-4,2,-1,-3], [-1,3,2,-4,-3,-1]]
  witness: {rows: [1,-4,6,5,-2,-3], columns: [4,1,3,2,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
antisymmetric_subclasses: []
