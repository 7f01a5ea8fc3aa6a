format: 1
label: "8.24.3.513"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-1,0,-2,-1,-1], [-1,-2,3,1,2,1,0,2], [-1,0,-1,3,2,-1,2,-2], [-1,1,-1,1,1,3,-3,-1], [-1,1,0,3,-3,0,0,2], [-1,1,1,-1,-1,3,3,-1], [-1,2,-2,-1,2,0,1,3]]
primitive: true
components: ["8.24.3.513"]
transpose: "8.24.3.534"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,4,-8,-2,-7,-1,5,3], columns: [-4,5,-8,1,-2,-7,6,3]}]
transpose_witness: {rows: [6,7,-8,2,-1,-5,-4,3], columns: [-7,-5,2,-3,4,-8,6,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
