format: 1
label: "9.25.3.284"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,1,3,-1,-1,2,0,0,0], [-2,3,-3,1,1,1,0,0,0], [-1,-2,1,3,3,1,0,0,0], [-1,1,1,0,1,-3,-2,-2,-2], [-1,1,1,1,0,-3,2,2,2], [0,0,0,-2,2,0,-3,2,2], [0,0,0,-2,2,0,2,-3,2], [0,0,0,-2,2,0,2,2,-3]]
primitive: true
components: ["9.25.3.284"]
transpose: "9.25.3.280"
cardinality: "719158719283200"
automorphism_group:
  order: "48"
  id: "48.51"
  structure: "C2 x C2 x C2 x S3"
  generators: [{rows: [1,2,3,4,6,5,-7,-8,-9], columns: [1,2,3,5,4,6,-7,-8,-9]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-3,2,-1,4,5,6,7,8,9], columns: [-3,2,-1,4,5,6,7,8,9]}, {rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,4,5,6,8,7,9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,5,6,7,9,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
