format: 1
label: "8.18.3.131"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-3,3,0,0,0,0,0,0], [0,0,-3,-2,-2,-1,0,0], [0,0,-3,2,2,1,0,0], [0,0,0,-2,1,2,-3,0], [0,0,0,-2,1,2,3,0], [0,0,0,-1,2,-2,0,-3], [0,0,0,-1,2,-2,0,3]]
primitive: false
components: ["2.18.3.1", "6.18.3.4"]
transpose: "8.18.3.129"
cardinality: "138726604800"
automorphism_group:
  order: "768"
  id: "768.1090146"
  structure: null
  generators: [{rows: [1,2,-5,6,-3,4,-7,-8], columns: [1,2,-7,-4,6,5,-3,-8]}, {rows: [1,2,4,3,-5,-6,-7,-8], columns: [1,2,3,-4,-5,-6,-7,-8]}, {rows: [1,2,3,4,-7,-8,-5,-6], columns: [1,2,3,5,4,6,-8,-7]}, {rows: [2,1,3,4,5,6,7,8], columns: [1,-2,3,4,5,6,7,8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-2,-1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
