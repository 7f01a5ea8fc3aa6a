format: 1
label: "8.24.3.399"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,1,-1,2,-2,-1,0], [-2,1,2,2,-3,1,0,-1], [-1,-1,0,3,3,2,0,0], [-1,2,-1,-1,0,2,3,2], [0,-2,3,0,0,-1,1,3], [0,-1,2,-2,1,1,2,-3], [0,0,-1,2,0,-3,3,-1]]
primitive: true
components: ["8.24.3.399"]
transpose: "8.24.3.396"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-7,5,-8,-3,-1,2,4], columns: [-8,-3,2,6,-7,-4,5,1]}, {rows: [4,-3,2,-1,7,8,-5,-6], columns: [-5,-4,-6,2,1,3,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
