format: 1
label: "8.25.4.23"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,0,4,0,-2,-1,0,0], [-1,0,1,2,3,0,-3,-1], [-1,1,-1,4,-1,0,1,2], [-1,1,1,0,1,4,2,-1], [-1,3,-1,0,0,-2,1,-3], [-1,3,0,-2,1,0,-1,3], [0,-1,1,0,3,-2,3,1]]
primitive: true
components: ["8.25.4.23"]
transpose: "8.25.4.63"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,-6,5,-4,3,8,-7], columns: [-3,5,1,6,-2,-4,-8,7]}]
transpose_witness: {rows: [4,8,-1,2,-3,-5,7,6], columns: [-4,-3,7,1,6,-8,5,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
