format: 1
label: "8.22.4.46"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-2,-1,-1,0,0,0,0], [-1,0,0,4,-2,-1,0,0], [-1,0,4,0,0,1,-2,0], [-1,1,1,1,2,1,3,-2], [-1,2,-1,1,3,-1,-2,1], [-1,2,1,-1,-1,-1,2,3], [-1,3,-1,-1,-2,1,-1,-2], [0,0,-1,1,0,4,0,2]]
primitive: true
components: ["8.22.4.46"]
transpose: "8.22.4.58"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [-2,1,-8,6,7,-4,-5,3], columns: [4,-5,-6,-1,2,3,8,-7]}, {rows: [-3,8,1,7,-6,5,-4,-2], columns: [3,-7,-1,6,-8,-4,2,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
