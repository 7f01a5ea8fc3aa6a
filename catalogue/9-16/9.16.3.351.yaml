format: 1
label: "9.16.3.351"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0,0], [-1,0,0,1,2,-2,-2,-1,-1], [-1,0,1,1,1,-1,1,1,3], [-1,0,1,2,0,2,-1,2,-1], [-1,0,2,0,1,1,2,-2,-1], [-1,2,-2,2,-1,0,1,-1,0], [-1,2,-1,-2,2,1,0,1,0], [-1,2,2,-1,-2,-1,-1,0,0], [0,0,0,0,0,-2,2,2,-2]]
primitive: true
components: ["9.16.3.351"]
transpose: "9.16.3.350"
cardinality: "5753269754265600"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,4,3,5,2,8,6,7,9], columns: [1,2,5,3,4,-8,-6,7,9]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [9,3,-1,4,5,7,8,-6,2], columns: [-3,9,2,4,5,-8,6,7,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
