format: 1
label: "8.20.4.152"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,2,3,-2,-1,0], [-1,0,2,0,2,3,1,-1], [-1,2,3,0,-1,-2,0,-1], [-1,3,-1,2,0,1,0,2], [0,-2,2,1,-1,0,1,3], [0,-1,0,3,-2,1,-1,-2], [0,0,-1,1,0,-1,4,-1]]
primitive: true
components: ["8.20.4.152"]
transpose: "8.20.4.153"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,-3,2,7,-6,5,-4,1], columns: [7,-8,4,-3,-6,5,-1,2]}]
transpose_witness: {rows: [1,5,4,2,3,6,8,-7], columns: [1,4,5,3,2,7,6,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
