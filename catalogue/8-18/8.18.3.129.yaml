format: 1
label: "8.18.3.129"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-3,3,0,0,0,0,0,0], [0,0,-3,-3,0,0,0,0], [0,0,-2,2,-2,-2,-1,-1], [0,0,-2,2,1,1,2,2], [0,0,-1,1,2,2,-2,-2], [0,0,0,0,-3,3,0,0], [0,0,0,0,0,0,-3,3]]
primitive: false
components: ["2.18.3.1", "6.18.3.2"]
transpose: "8.18.3.131"
cardinality: "138726604800"
automorphism_group:
  order: "768"
  id: "768.1090146"
  structure: null
  generators: [{rows: [1,2,-7,4,-6,-5,-3,8], columns: [1,2,6,-5,-4,3,7,8]}, {rows: [1,2,3,-4,-5,-6,7,8], columns: [1,2,4,3,-6,-5,-8,-7]}, {rows: [1,2,-3,-4,-5,-6,7,8], columns: [1,2,-3,-4,-6,-5,-8,-7]}, {rows: [1,2,3,5,4,6,8,7], columns: [1,2,3,4,-8,-7,-6,-5]}, {rows: [2,1,3,4,5,6,7,8], columns: [1,-2,3,4,5,6,7,8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-2,-1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
