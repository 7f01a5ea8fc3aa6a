format: 1
label: "8.20.4.153"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,2,3,-2,-1,0], [-1,0,2,0,2,3,1,-1], [-1,2,3,0,-1,-1,-2,0], [-1,3,-1,2,0,0,2,1], [0,-2,1,3,-2,1,0,1], [0,-1,2,-1,0,-2,3,1], [0,0,0,-1,1,1,-1,4]]
primitive: true
components: ["8.20.4.153"]
transpose: "8.20.4.152"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,6,5,7,-3,-2,-4,-1], columns: [-8,-6,7,-5,4,2,-3,1]}]
transpose_witness: {rows: [1,5,4,2,3,7,6,-8], columns: [1,4,5,3,2,6,-8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
