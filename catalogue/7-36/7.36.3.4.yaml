format: 1
label: "7.36.3.4"
order: 7
weight: 36
max_entry: 3
representative: [[-3,-3,-3,-3,0,0,0], [-3,0,0,3,-3,-3,0], [-3,0,3,0,0,3,-3], [-3,3,0,0,3,0,3], [0,-3,0,3,0,3,3], [0,-3,3,0,3,-3,0], [0,0,-3,3,3,0,-3]]
primitive: true
components: ["7.36.3.4"]
transpose: "7.36.3.4"
cardinality: "1238630400"
automorphism_group:
  order: "336"
  id: "336.209"
  structure: "C2 x PSL(3,2)"
  generators: [{rows: [2,1,4,3,-5,6,-7], columns: [1,6,5,-4,3,2,-7]}, {rows: [-1,2,5,7,3,6,4], columns: [-4,-3,-2,-1,5,6,-7]}, {rows: [1,3,2,4,6,5,-7], columns: [1,2,4,3,7,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-3,-3,0,0,0], [-3,0,0,3,-3,-3,0], [-3,0,3,0,0,3,-3], [-3,3,0,0,3,0,3], [0,-3,0,3,0,3,3], [0,-3,3,0,3,-3,0], [0,0,-3,3,3,0,-3]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "12"
  saut_generators: [[6,2,-3,-5,-4,1,-7], [1,4,3,2,-5,-7,-6]]
  cardinality: "53760"
- representative: [[-3,-3,-3,-3,0,0,0], [-3,3,0,0,-3,-3,0], [-3,0,3,0,0,3,-3], [-3,0,0,3,3,0,3], [0,-3,0,3,0,-3,-3], [0,-3,3,0,-3,0,3], [0,0,-3,3,-3,3,0]]
  witness: {rows: [1,2,3,4,-5,-7,-6], columns: [1,4,3,2,5,6,7]}
  saut_order: "12"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7], [1,3,2,4,7,-6,5], [1,2,4,3,6,5,-7]]
  cardinality: "53760"
antisymmetric_subclasses: []
