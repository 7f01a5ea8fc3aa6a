format: 1
label: "8.20.3.420"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,-1,0,3,-1,-1], [-2,3,1,0,0,-2,-1,1], [-1,-1,1,0,3,0,2,2], [-1,0,-1,3,2,0,-1,-2], [-1,1,0,2,-2,1,3,0], [0,-2,3,1,-1,-2,0,-1], [0,-1,0,2,-1,1,-2,3]]
primitive: true
components: ["8.20.3.420"]
transpose: "8.20.3.419"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,6,8,7,-1,-2,-4,-3], columns: [-4,8,-5,1,3,7,-6,-2]}, {rows: [3,-7,-1,6,-8,-4,2,5], columns: [-2,1,6,-8,7,-3,-5,4]}]
transpose_witness: {rows: [3,-2,-6,-8,-5,4,-1,-7], columns: [-7,-2,1,-4,5,-3,6,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
