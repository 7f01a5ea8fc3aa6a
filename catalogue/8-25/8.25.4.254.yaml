format: 1
label: "8.25.4.254"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,0,1,3,0], [-1,-1,0,4,1,-1,2,-1], [-1,-1,2,1,-1,4,0,1], [-1,0,1,-1,4,1,-1,-2], [-1,1,3,0,1,-2,0,3], [-1,3,0,2,-1,0,-3,-1], [0,0,-3,1,2,1,-1,3]]
primitive: true
components: ["8.25.4.254"]
transpose: "8.25.4.252"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-6,5,-1,-3,2,8,-7], columns: [-6,-3,2,5,-4,1,-8,7]}, {rows: [3,7,-1,-5,4,8,-2,-6], columns: [-4,-7,8,1,6,-5,2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
