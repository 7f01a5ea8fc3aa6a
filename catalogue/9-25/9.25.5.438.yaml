format: 1
label: "9.25.5.438"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-3,3,0,-1,0,1,-2,-1], [0,-2,-1,3,0,3,0,1,1], [0,-1,-1,1,3,-2,3,0,0], [0,-1,1,0,3,0,-3,1,-2], [0,-1,2,-1,0,-1,0,3,3], [0,0,0,-3,1,3,2,1,-1], [0,0,0,-1,2,1,-1,-3,3]]
primitive: false
components: ["1.25.5.1", "8.25.3.93"]
transpose: "9.25.5.424"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.41"
  structure: "C2 x Q16"
  generators: [{rows: [1,4,-8,-2,-7,-9,5,3,6], columns: [1,-4,-6,2,-9,3,-8,7,5]}, {rows: [1,-7,9,3,-4,-8,-6,2,5], columns: [1,8,9,3,-6,-2,-4,-5,7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
