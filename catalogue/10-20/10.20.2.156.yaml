format: 1
label: "10.20.2.156"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1,0,0], [-2,-2,2,2,-1,-1,1,1,0,0], [-2,2,-1,0,-1,1,0,2,-2,-1], [-2,2,1,0,-1,1,0,-2,2,1], [-1,-1,0,-1,2,2,2,0,1,-2], [-1,0,-2,2,2,0,1,-1,-1,2], [-1,0,2,-2,2,0,-1,1,-1,2], [-1,1,0,1,2,-2,-2,0,1,-2], [0,-1,-1,1,0,2,-2,2,2,1], [0,-1,1,1,0,2,-2,-2,-2,-1]]
primitive: true
components: ["10.20.2.156"]
transpose: "10.20.2.161"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,-4,-10,9,7,-1,2,-6,-5,-8], columns: [-8,9,-2,1,3,10,5,-6,-7,4]}, {rows: [2,-1,7,-6,10,4,-3,-9,8,-5], columns: [-3,-4,1,2,-8,-7,6,5,-10,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
