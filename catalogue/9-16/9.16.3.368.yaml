format: 1
label: "9.16.3.368"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1,0], [-2,0,0,0,0,2,2,2,0], [-1,0,1,1,2,-2,0,1,-2], [-1,1,1,1,1,1,1,-3,0], [-1,2,1,1,0,0,-2,1,2], [0,-2,0,0,2,2,-2,0,0], [0,-2,2,2,-2,0,0,0,0], [0,-1,-2,2,1,-1,1,0,2], [0,-1,2,-2,1,-1,1,0,2]]
primitive: true
components: ["9.16.3.368"]
transpose: "9.16.3.352"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,5,4,3,-6,7,-8,-9], columns: [1,5,4,3,2,7,6,8,-9]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-4,2,3,-1,5,6,7,8,9], columns: [-8,2,3,4,5,6,7,-1,9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,4,3,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
