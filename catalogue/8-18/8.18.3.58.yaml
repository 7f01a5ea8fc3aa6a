format: 1
label: "8.18.3.58"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,3,0,-2,-1,0,0], [-1,0,0,3,0,2,-2,0], [-1,0,1,1,3,-1,1,-2], [-1,1,1,-1,2,1,0,3], [-1,2,-1,1,-1,1,3,0], [-1,3,-1,-1,0,-1,-2,-1], [0,0,-1,2,0,-3,0,2]]
primitive: true
components: ["8.18.3.58"]
transpose: "8.18.3.57"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,8,-1,-5,4,-7,6,-2], columns: [-4,7,-6,1,-8,3,-2,5]}, {rows: [2,-1,-8,-7,-6,5,4,3], columns: [-3,5,1,6,-2,-4,8,-7]}]
transpose_witness: {rows: [2,-7,-8,-6,-4,-3,-1,-5], columns: [-7,1,-6,-5,-3,4,8,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
