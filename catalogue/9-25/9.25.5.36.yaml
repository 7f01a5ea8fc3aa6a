format: 1
label: "9.25.5.36"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-5,0,0,0,0,0,0,0], [0,0,-4,-2,-2,-1,0,0,0], [0,0,-2,1,3,0,-3,-1,-1], [0,0,-1,-1,3,0,2,1,3], [0,0,-1,0,1,2,3,-1,-3], [0,0,-1,1,-1,4,-1,2,1], [0,0,-1,3,-1,0,1,-3,2], [0,0,-1,3,0,-2,1,3,-1]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "7.25.4.8"]
transpose: "9.25.5.34"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.11"
  structure: "C2 x D8"
  generators: [{rows: [1,2,-3,-4,-5,-6,-7,-8,-9], columns: [1,2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}, {rows: [2,1,3,4,5,6,7,8,9], columns: [2,1,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,6,8,-3,4,-5,-7,9], columns: [1,2,-7,-6,9,3,8,-5,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
