format: 1
label: "8.25.4.165"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,1,-1,1,1,2,3,-2], [-1,-1,2,0,4,1,-1,1], [-1,1,1,2,-2,3,-2,1], [-1,1,2,3,0,-3,0,-1], [-1,2,3,-3,-1,0,1,0], [-1,3,-2,0,1,-1,0,3], [0,-2,1,1,-1,0,3,3]]
primitive: true
components: ["8.25.4.165"]
transpose: "8.25.4.170"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,4,1,-2,8,-7,6,-5], columns: [5,3,-2,8,-1,-7,6,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
