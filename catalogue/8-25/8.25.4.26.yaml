format: 1
label: "8.25.4.26"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,0,4,0,-2,-1,0,0], [-1,1,-1,4,-1,0,-2,-1], [-1,1,0,2,1,0,3,3], [-1,1,1,0,1,4,1,-2], [-1,1,1,0,4,-2,-1,-1], [-1,4,-1,-2,-1,0,-1,1], [0,-1,1,0,1,2,-3,3]]
primitive: true
components: ["8.25.4.26"]
transpose: "8.25.4.71"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,5,8,-3,-7,6,-4], columns: [-3,5,1,6,-2,-4,8,-7]}]
transpose_witness: {rows: [4,-7,-8,-1,-3,-5,2,6], columns: [-3,7,-4,1,-8,-6,5,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
