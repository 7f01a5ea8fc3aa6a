format: 1
label: "8.25.4.190"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,2,-2,1,1,1,3,-1], [-1,-1,1,0,2,4,-1,1], [-1,-1,3,1,2,-2,2,1], [-1,1,1,4,-1,0,-2,-1], [-1,2,2,-1,-3,1,1,2], [-1,3,1,-2,2,-1,-2,-1], [0,-1,2,-1,-1,1,1,-4]]
primitive: true
components: ["8.25.4.190"]
transpose: "8.25.4.198"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-7,-8,-6,-1,4,2,3], columns: [-4,7,5,1,-3,8,-2,-6]}, {rows: [3,-4,-1,2,8,-7,6,-5], columns: [-6,-5,7,-8,2,1,-3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
