format: 1
label: "8.20.3.236"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,0,1,3,-1,0], [-2,2,2,-1,1,-2,1,-1], [-1,0,1,3,-2,0,2,1], [-1,1,-1,2,2,-1,-2,2], [-1,3,-2,0,-1,2,0,-1], [0,-1,-1,2,2,0,1,-3], [0,0,-1,-1,2,1,3,2]]
primitive: true
components: ["8.20.3.236"]
transpose: "8.20.3.241"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,7,5,-1,-3,-8,-2,6], columns: [-4,-7,5,1,-3,-8,2,6]}, {rows: [2,6,-3,8,-5,-1,4,-7], columns: [-6,1,-3,7,-5,2,8,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
